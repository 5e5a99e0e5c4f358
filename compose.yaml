services:
  feedgate:
    build: .
    image: feedgate
    restart: unless-stopped
    # FEEDGATE_* variables: see docs/deployment.md.
    env_file: .env
    volumes:
      - data:/data
    stop_grace_period: 15s
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    logging:
      driver: local

volumes:
  data:

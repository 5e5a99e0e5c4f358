import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isLocalName, isPublicAddress } from '../../src/http/address.js'

const words = (text) => text.trim().split(/\s+/)

test.each(
  words(`0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.255.0.9 169.254.1.1 172.16.0.1 172.31.255.255 192.0.0.8
    192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 ::7f00:1 ::ffff:10.0.0.1 ::ffff:7f00:1
    ::ffff:0:a00:1 64:ff9b::a00:1 64:ff9b:1::808:808 2002:7f00:1:: 2001::1 2001:db8::1 fc00::1 fd12::1 fe80::1
    fe80::1%eth0 fec0::1 ff02::1 example.com 1.2.3`),
)('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false))

test.each(words('1.1.1.1 100.128.0.1 172.15.255.255 172.32.0.1 2606:4700::1 ::ffff:8.8.8.8 64:ff9b::808:808'))(
  '%s is public',
  (address) => expect(isPublicAddress(address)).toBe(true),
)

test('an IPv4 address wrapped in IPv6 is judged as itself', () => {
  const wrapped = fc.property(fc.ipV4(), fc.constantFrom('::ffff:', '64:ff9b::'), (address, prefix) => {
    expect(isPublicAddress(prefix + address)).toBe(isPublicAddress(address))
  })
  fc.assert(wrapped, { seed: 1, numRuns: 500 })
})

test('local names are told from public ones', () => {
  const local = words('nas nas. localhost app.localhost printer.local db.internal. router.home.arpa')
  expect([...local, 'example.com', 'local.example', 'milan.it'].filter(isLocalName)).toEqual(local)
})

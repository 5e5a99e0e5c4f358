<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0">
  <channel>
    <title>Harbour Gazette</title>
    <link>https://gazette.example/</link>
    <description>A made-up feed for trying feedgate</description>
    <item>
      <guid isPermaLink="false">gazette-103</guid>
      <title>Old Town bridge reopens after repairs</title>
      <link>https://gazette.example/bridge-reopens</link>
      <pubDate>Mon, 14 Dec 2026 09:30:00 GMT</pubDate>
      <category>City</category>
      <description>&lt;p&gt;Traffic crossed the &lt;b&gt;Old Town bridge&lt;/b&gt; this morning for the first time since May. Trams follow in January.&lt;/p&gt;</description>
    </item>
    <item>
      <guid isPermaLink="false">gazette-102</guid>
      <title>Sponsored: five reasons to buy a boat</title>
      <link>https://gazette.example/buy-a-boat</link>
      <pubDate>Mon, 14 Dec 2026 08:45:00 GMT</pubDate>
      <category>Partners</category>
      <description>The first reason is the harbour.</description>
    </item>
    <item>
      <guid isPermaLink="false">gazette-101</guid>
      <title>Winter ferry timetable starts on Sunday</title>
      <link>https://gazette.example/winter-ferry</link>
      <pubDate>Mon, 14 Dec 2026 08:00:00 GMT</pubDate>
      <category>Transport</category>
      <description>The last crossing leaves at 21:40, an hour earlier than in summer.</description>
    </item>
  </channel>
</rss>

package dev.sluice.runner;

import java.util.List;

/** Logs of each kind that {@code sluice new} knows, written for these tests. */
final class SampleLogs {
    /**
     * @param times those of its events, less the year 2024 and any zero milliseconds
     * @param holds what the events have between them, without white space between tags
     */
    record Log(String name, String text, String times, List<String> holds) {
        Log(String name, String times, String text, String... holds) {
            this(name, text, times, List.of(holds));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final String TWO = "03-09T08:05:07 03-19T18:00:00";

    static final List<Log> ALL = List.of(
            new Log(
                    "split.csv",
                    TWO,
                    """
                # exported by the gate
                Date;Time;Who;Client IP;Event
                09.03.2024;08:05:07;ada;192.0.2.1;Login failed
                19.03.2024;18:00:00;"b;""o""b";2001:DB8::1;Logout
                """,
                    "<Id>b;\"o\"b</Id>",
                    "<IPAddress>2001:db8::1<",
                    "<Action>Logoff<",
                    "<Success>false<"),
            new Log("padded.csv", TWO, """
                Gate report,,,
                ,,,
                when,user,note,{odd} 'name'
                2024-03-09 08:05:07,ada,"two
                lines",x
                2024-03-19 18:00:00,bob,,y
                """, "two&#xA;lines", "Name=\"{odd} 'name'\" Value=\"y\""),
            new Log(
                    "headless.txt",
                    TWO,
                    """
                2024-03-09T09:05:07+01:00|ada|192.0.2.1|logon
                2024-03-19T18:00:00Z|bob|192.0.2.2|read
                """,
                    "<IPAddress>192.0.2.2<",
                    "Name=\"column2\" Value=\"bob\"",
                    "<Action>Logon<"),
            new Log(
                    "iis.log",
                    TWO,
                    """
                #Software: a web server
                #Fields: date time s-ip cs-method cs-uri-stem cs-username c-ip sc-status
                2024-03-09 08:05:07 192.0.2.9 GET /a - 192.0.2.1 200
                #Fields: date time c-ip cs-method cs-uri-stem cs-username sc-status
                2024-03-19 18:00:00 192.0.2.2 POST /b ada 403
                """,
                    "<Server><IPAddress>192.0.2.9<",
                    "<URL>/b</URL><HTTPMethod>POST</HTTPMethod><ResponseCode>403<",
                    "<Id>ada<"),
            new Log(
                    "edge.log",
                    TWO,
                    "#Version: 1.0\n#Fields: date time c-ip cs-method cs-uri-stem\n2024-03-09\t08:05:07\t192.0.2.1\tGET\t/a b\n2024-03-19\t18:00:00\t192.0.2.1\tGET\t/\n",
                    "<URL>/a b<"),
            new Log(
                    "access.log",
                    TWO + " 03-19T18:00:01",
                    """
                192.0.2.1 - ada [09/Mar/2024:09:05:07 +0100] "GET /a?q=\\"x\\" HTTP/1.1" 200 12 "-" "Probe/1"
                www.mill.example:443 desk.mill.example - - [19/Mar/2024:18:00:00 +0000] "\\x16\\x03" 400 - "-" "-" 0.003
                192.0.2.3 - - [19/Mar/2024:18:00:01 +0000] "HEAD / HTTP/1.0" 304 0
                """,
                    "<URL>/a?q=\"x\"</URL>",
                    "<OutboundSize>12<",
                    "<HostName>desk.mill.example<",
                    "Value=\"0.003\""),
            new Log(
                    "secure",
                    TWO + " 03-19T18:00:01",
                    """
                Mar  9 08:05:07 gate sshd[41]: Accepted publickey for ada from 192.0.2.1 port 4242 ssh2
                Mar 19 18:00:00 gate sshd[42]: Failed password for invalid user eve from 192.0.2.2 port 1 ssh2
                Mar 19 18:00:01 gate last message repeated 2 times
                """,
                    "<Action>Logon</Action><User><Id>eve</Id></User><Outcome><Success>false",
                    "<HostName>gate<",
                    "repeated 2 times"),
            new Log("rfc5424.log", TWO, """
                <165>1 2024-03-09T01:05:07-07:00 gate app 7 ID1 [who@1 user="ada" path="a\\]b"] opened
                <34>1 2024-03-19T18:00:00.000000Z 192.0.2.9 su - - - 'su root' failed
                """, "<Id>ada<", "<Device><IPAddress>192.0.2.9<"),
            new Log("alerts.cef", TWO + " 03-19T18:00:01", """
                CEF:0|Mill|Gate|1.0|100|worm \\| stopped|10|rt=1709971507000 src=192.0.2.1 msg=a b\\=c suser=ada
                Mar 19 17:59:59 relay CEF:0|Mill|Gate|1.0|101|scan|3|rt=Mar 19 2024 18:00:00 dst=192.0.2.9
                Mar 19 18:00:01 relay CEF:0|Mill|Gate|1.0|101|scan|3|
                """, "Value=\"a b=c\"", "worm | stopped", "<Id>ada<"),
            new Log("firewall.log", TWO, """
                <189>date=2024-03-09 time=08:05:07 devname="wall" srcip=192.0.2.1 action="login" user="ada" msg="a b"
                <189>date=2024-03-19 time=18:00:00 devname="wall" srcip=192.0.2.2 action="deny"
                """, "<HostName>wall<", "<Action>Logon<", "<TypeId>deny<"),
            new Log(
                    "ausearch.txt",
                    TWO,
                    """
                ----
                node=gate type=USER_LOGIN msg=audit(03/09/24 08:05:07.000:1) : pid=1 msg='op=login acct=ada addr=192.0.2.1 res=failed'
                ----
                node=gate type=CWD msg=audit(03/19/24 18:00:00.000:2) :  cwd=/home
                """,
                    "<Action>Logon</Action><User><Id>ada</Id></User><Outcome>",
                    "Name=\"cwd\""),
            new Log("audit.log", "03-09T08:05:07.250 03-19T18:00:00", """
                type=SYSCALL msg=audit(1709971507.250:1): uid=0 comm="cat"
                type=CWD msg=audit(1710871200.000:2): cwd="/"
                """, "Name=\"comm\" Value=\"cat\""),
            new Log(
                    "java.log",
                    "03-09T08:05:07.120 03-19T18:00:00",
                    """
                Starting up
                2024-03-09 08:05:07,120 ERROR [main] Gate: failed, twice, badly
                java.io.IOException: since 2020-01-01 00:00:00
                \tat Gate.open(Gate.java:7)

                2024-03-19 18:00:00,000 INFO  [main] Gate: shut, bolted, barred
                """,
                    "at Gate.open",
                    "Name=\"level\" Value=\"ERROR\""),
            new Log(
                    "error.log",
                    TWO,
                    "[Sat Mar 09 08:05:07 2024] [notice] up\n[Tue Mar 19 18:00:00.000000 2024] [error] down\n",
                    "[error] down"),
            new Log(
                    "nginx-error.log",
                    TWO,
                    "2024/03/09 08:05:07 [error] 7#7: *1 open() failed, client: 192.0.2.1\n2024/03/19 18:00:00 [warn] 7#7: slow\n"),
            new Log("short-year.log", TWO, "24/03/09 08:05:07 INFO a: b\n24/03/19 18:00:00 INFO a: c\n"),
            new Log("packed.log", TWO, "240309 080507 148 INFO block 1\n240319 180000 148 INFO block 2\n"),
            new Log(
                    "phone.log",
                    "03-09T08:05:07.500 03-19T18:00:00",
                    "03-09 08:05:07.500  1702  2395 D Window: a\n03-19 18:00:00.000  1702  2395 I Window: b\n"),
            new Log(
                    "health.log",
                    "03-09T08:05:07.606 03-19T18:00:00.100",
                    "20240309-8:5:7:606|Step|3|a\n20240319-18:0:0:100|Step|3|b\n"),
            new Log(
                    "kube.log",
                    TWO,
                    "I0309 08:05:07.000000       1 main.go:7] a\nE0319 18:00:00.000000       1 main.go:9] b\n"),
            new Log(
                    "named.log",
                    TWO,
                    "api.log.2024-04-01_13:55:31 2024-03-09 08:05:07.000 7 INFO a\napi.log.2024-04-01_13:55:31 2024-03-19 18:00:00.000 7 INFO b\n"),
            new Log(
                    "proxy.log",
                    "03-09T08:05:07.123 03-19T18:00:00",
                    "1709971507.123    62 192.0.2.1 TCP_MISS/200 GET\n1710871200.000   7 192.0.2.1 TCP_HIT/200 GET\n"),
            new Log("old-mac.csv", TWO, "time,user\r2024-03-09 08:05:07,ada\r2024-03-19 18:00:00,bob\r", "<Id>bob<"),
            new Log("nested.jsonl", TWO, """
                {"@timestamp":"2024-03-09T08:05:07.000Z","user":{"name":"ada"},"source":{"ip":"192.0.2.1"},"tags":["a","b"],"hits":[{"a":1,"b":2},{"a":3,"b":4}]}
                {"@timestamp":"2024-03-19T18:00:00Z","ok":true,"none":null}
                """, "<Id>ada<", "Name=\"tags\" Value=\"b\"", "Name=\"hits.b\" Value=\"4\""),
            new Log("trail.json", TWO, """
                {"Records":[{"eventTime":"2024-03-09T08:05:07Z","eventName":"ConsoleLogin","userIdentity":{"userName":"ada"},"sourceIPAddress":"192.0.2.1"}]}
                {"Records":[{"eventTime":"2024-03-19T18:00:00Z","eventName":"ListKeys","sourceIPAddress":"192.0.2.2"}]}
                """, "<Action>Logon<", "<TypeId>ListKeys<"),
            new Log(
                    "counts.json",
                    TWO,
                    "{\"made\":\"2024-04-01T00:00:00Z\",\"data\":{\"items\":[{\"ts\":1709971507000000,\"id\":1234567890},{\"ts\":1710871200000000,\"id\":1234567891}]}}"),
            new Log(
                    "windows.xml",
                    TWO,
                    """
                <Event xmlns='http://schemas.microsoft.com/win/2004/08/events/event'><System><Provider Name='Security'/><EventID>4625</EventID>
                <TimeCreated SystemTime='2024-03-09T08:05:07.000000000Z'/><Computer>desk</Computer></System><EventData>
                <Data Name='SubjectUserName'>-</Data><Data Name='TargetUserName'>ada</Data><Data Name='IpAddress'>::1</Data><Data Name='LogonType'>3</Data></EventData></Event>
                <Event xmlns='http://schemas.microsoft.com/win/2004/08/events/event'><System><EventID>1102</EventID>
                <TimeCreated SystemTime='2024-03-19T18:00:00.0000000Z'/><Computer>desk</Computer></System><UserData><Cleared xmlns='x'><By>bob</By></Cleared></UserData></Event>
                """,
                    "<Id>ada</Id></User><Outcome>",
                    "<IPAddress>::1<",
                    "Name=\"EventData.LogonType\" Value=\"3\"",
                    "Value=\"Security\"",
                    "Value=\"bob\""),
            new Log("declared.xml", TWO, """
                <?xml version="1.0"?><entry at="2024-03-09T08:05:07Z" user="ada">opened</entry>
                <?xml version="1.0"?><entry at="2024-03-19T18:00:00Z" user="bob">shut</entry>
                """, "<Id>bob<", "Value=\"shut\""),
            new Log("document.xml", TWO, """
                <?xml version="1.0" encoding="UTF-8"?>
                <!DOCTYPE log SYSTEM "log.dtd">
                <log><about>gate</about><entries>
                <entry><time>2024-03-09T08:05:07Z</time><user>ada</user></entry>
                <entry><time>2024-03-19T18:00:00Z</time><user>bob</user></entry></entries></log>
                """, "<Id>bob<"));

    private SampleLogs() {}
}

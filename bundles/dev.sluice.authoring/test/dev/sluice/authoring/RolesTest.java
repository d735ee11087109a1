package dev.sluice.authoring;

import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who acted and where. A value whose role is in doubt stays as Data. */
class RolesTest extends AuthoringFixture {
    private static final String TIME = "2024-03-14T08:00:01Z";
    private static final String ACTOR = "EventSource/User/Id";

    /** What stands for the header {@code RemoteHost}, where a record names no machine of its own. */
    private static final String SENDER = "unknown";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.1:443                | 192.0.2.1          |      | 443
            [2001:DB8::1]:443            | 2001:db8::1        |      | 443
            [2001:db8::1]                | 2001:db8::1        |      |
            2001:db8::1:443              | 2001:db8::1:443    |      |
            fe80::1%eth0                 | fe80::1            |      |
            [fe80::1%25en0]:22           | fe80::1            |      | 22
            ::FFFF:192.0.2.1             | 192.0.2.1          |      |
            ::ffff:192.0.2.1:80          | 192.0.2.1          |      | 80
            [::ffff:192.0.2.1]:80        | 192.0.2.1          |      | 80
            64:ff9b::192.0.2.1           | 64:ff9b::192.0.2.1 |      |
            /192.0.2.1:5000              | 192.0.2.1          |      | 5000
            192.0.2.1#53                 | 192.0.2.1          |      | 53
            '192.0.2.1, 198.51.100.7'    | 192.0.2.1          |      |
            Desk.example:8080            |      | Desk.example       | 8080
            192.0.2.256                  |      | 192.0.2.256        |
            1:2:3:4::5:6:7:8             |      | 1:2:3:4::5:6:7:8   |
            """)
    void aMachineIsTakenApart(String written, String address, String name, String port) throws IOException, Refusal {
        String table = "time;client ip\n" + TIME + ";%s\n";
        cleanEventsOf(runLater(draftOf(table.formatted("192.0.2.9")), table.formatted(written)))
                .have("Client/IPAddress", address == null ? "" : address)
                .have("Client/HostName", name == null ? "" : name)
                .have("Client/Port", port == null ? "" : port)
                .have("@client ip", written.matches(".*[,%].*") ? written : "");
    }

    @Test
    void theUserIsTheOneWhoActed() throws IOException, Refusal {
        eventsOf("time,user,admin,action\n" + TIME + ",bob,ada,delete\n")
                .have(ACTOR, "ada")
                .have("@user", "bob");
        eventsOf("time,target user,action\n" + TIME + ",bob,delete\n" + TIME + ",bob,login\n")
                .have(ACTOR, "", "bob")
                .have("@target user", "bob", "");
        eventsOf("{\"time\":\"" + TIME
                        + "\",\"target\":{\"user\":{\"name\":\"bob\"}},\"requestParameters\":{\"userName\":\"bob\"}}")
                .have(ACTOR, "");
        eventsOf(
                        "CEF:0|Mill|Gate|1|1|Account removed|3|rt=1710403201000 duser=bob\nCEF:0|Mill|Gate|1|2|Logon|3|rt=1710403201000 suser=ada duser=root\n")
                .have(ACTOR, "", "ada")
                .have("Authenticate/User/Id", "", "root");
        eventsOf("""
                Mar 14 08:00:01 gate sudo:      ada : TTY=pts/0 ; PWD=/ ; USER=root ; COMMAND=/bin/ls
                Mar 14 08:00:02 gate sudo: pam_unix(sudo:session): session opened for user root(uid=0) by ada(uid=1000)
                Mar 14 08:00:03 gate su[7]: pam_unix(su:auth): authentication failure; logname=ada uid=1000 ruser=ada rhost=  user=root
                Mar 14 08:00:04 gate sshd[8]: Failed password for invalid user a from 198.51.100.6 port 1 from 192.0.2.1 port 22 ssh2
                """)
                .have(ACTOR, "ada", "", "ada", "a from 198.51.100.6 port 1")
                .have("Client/IPAddress", "", "", "", "192.0.2.1");
    }

    @Test
    void aUsersNameMayHoldASpace() throws IOException, Refusal {
        eventsOf("time=" + TIME + " user=Bert Lock dn=cn=bert,ou=mill action=login\n")
                .have(ACTOR, "Bert Lock")
                .have("@dn", "cn=bert,ou=mill");
        eventsOf(TIME + " INFO user=Bert Lock action=login\n").have(ACTOR, "Bert Lock");
        eventsOf(TIME + " INFO user=ada logged in ip=192.0.2.1\n").have(ACTOR, "ada");
        eventsOf(TIME + " INFO user=ada came in by the door=4 today\n").have(ACTOR, "ada");
    }

    @Test
    void anEnrichedAuditRecordKeepsItsFieldsApart() throws IOException, Refusal {
        eventsOf("""
                type=USER_LOGIN msg=audit(1710403201.120:7): pid=1 uid=0 auid=4294967295 msg='op=login acct="ada" hostname=laptop.example addr=192.0.2.1 terminal=ssh res=failed'\035UID="root" AUID="unset"
                type=DEL_USER msg=audit(1710403202.000:8): pid=1 uid=0 auid=1000 msg='op=deleting user acct="bob" hostname=? addr=? res=success'\035UID="root" AUID="cleo"
                """)
                .areAt("03-14T08:00:01.120", "03-14T08:00:02")
                .have(ACTOR, "ada", "cleo")
                .have("@res", "failed", "success")
                .have("@op", "login", "deleting user")
                .have("Success", "false", "")
                .have("Device/HostName", SENDER, SENDER)
                .have("Client/IPAddress", "192.0.2.1", "");
    }

    @Test
    void onlyTheMachineThatLoggedARecordIsItsDevice() throws IOException, Refusal {
        eventsOf("time,host,user\n" + TIME + ",gate,ada\n").have("Device/HostName", "gate");
        eventsOf("time,host,method,path\n" + TIME + ",www.example,GET,/\n")
                .have("Device/HostName", SENDER)
                .have("@host", "www.example");
        eventsOf("time,hostname,mac,ip\n" + TIME + ",laptop,00:00:5e:00:53:01,192.0.2.1\n")
                .have("Device/HostName", SENDER);
        eventsOf("time=" + TIME + " device=sda1 used=91\n")
                .have("Device/HostName", SENDER)
                .have("@device", "sda1");
        eventsOf("{\"time\":\"" + TIME + "\",\"client\":{\"hostname\":\"laptop\"}}")
                .have("Device/HostName", SENDER)
                .have("Client/HostName", "laptop");
        eventsOf("{\"time\":\"" + TIME + "\",\"host\":{\"name\":\"gate\"},\"url\":\"/\"}")
                .have("Device/HostName", "gate");
        eventsOf(
                        "Mar 14 08:00:01 gate dhcpd[1]: host=laptop\nMar 14 08:00:02 dhcpd[1]: host=laptop\nMar 14 08:00:03 last message repeated 2 times\n")
                .have("Device/HostName", "gate", SENDER, SENDER);
    }

    @Test
    void anIdOrAnEmptyNameIsNoUser() throws IOException, Refusal {
        eventsOf(
                        "#separator \\x09\n#fields\tts\tuid\tid.orig_h\thost\tmethod\turi\tstatus_code\n1710403201.5\tCx1\t192.0.2.1\twww.example\tGET\t/a\\x09b\t404\n")
                .have(ACTOR, "")
                .have("@uid", "Cx1")
                .have("Device/HostName", SENDER)
                .have("URL", "/a\tb")
                .have("Success", "false");
        eventsOf("192.0.2.1 - \"\" [14/Mar/2024:08:00:01 +0000] \"GET / HTTP/1.1\" 401 1\n")
                .have(ACTOR, "");
    }

    @Test
    void whatAProgramPutsAroundANameIsNoPartOfIt() throws IOException, Refusal {
        eventsOf(
                        "Mar 14 08:00:01 gate dovecot: Login: user=<ada@mill.example>, method=PLAIN\nMar 14 08:00:02 gate dovecot: Aborted: user=<>, method=PLAIN\n")
                .have(ACTOR, "ada@mill.example", "");
        eventsOf(
                        "type=USER_LOGIN msg=audit(1710403201.120:7): msg='acct=42657274204C6F636B proctitle=6C73002D6C name=\"1234\" res=success'\n")
                .have(ACTOR, "Bert Lock")
                .have("@proctitle", "ls -l")
                .have("@name", "1234");
    }

    @Test
    void aWordThatOnlyStandsWhereAUserOrAMachineMightIsNone() throws IOException, Refusal {
        eventsOf(TIME + " INFO Password reset for user=bob by the admin\n").have(ACTOR, "");
        eventsOf(
                        "Mar 14 08:00:01 gate cron[1]: up\nMar 14 08:00:02 daemon.info cron[1]: up\n<13>Mar 14 08:00:03 Connection closed by peer\n")
                .have("Device/HostName", "gate", SENDER, SENDER);
        eventsOf("time,sourceIPAddress\n" + TIME + ",AWS Internal\n" + TIME + ",192.0.2.1/32\n")
                .have("Client/Name", "AWS Internal", "")
                .have("Client/IPAddress", "", "192.0.2.1");
    }

    @Test
    void theHeadersOfAResponseHaveNoRole() throws IOException, Refusal {
        eventsOf(
                        "{\"ts\":1710403201.5,\"uri\":\"/\",\"res\":{\"status\":404,\"headers\":{\"Server\":\"nginx\",\"Date\":\"Thu, 14 Mar 2024 08:00:01 GMT\"}}}")
                .areAt("03-14T08:00:01.500")
                .have("Server/HostName", "")
                .have("Success", "false");
    }

    @Test
    void aBackslashAfterADomainIsSingle() throws IOException, Refusal {
        eventsOf("Mar 14 08:00:01 gate sshd[8]: Failed password for CORP\\\\bob from 192.0.2.1 port 22 ssh2\n")
                .have(ACTOR, "CORP\\bob");
        eventsOf("time=" + TIME + " user=CORP\\\\bob\ntime=" + TIME + " user=CORP\\nick\n")
                .have(ACTOR, "CORP\\bob", "CORP\\nick");
    }
}

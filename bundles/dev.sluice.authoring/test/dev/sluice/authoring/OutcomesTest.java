package dev.sluice.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An event without an outcome is a success, so only what is known to be one may lack it. */
class OutcomesTest extends AuthoringFixture {
    private static final String TIME = "2024-03-14T08:00:01Z";

    private static String table(String column, String... rows) {
        return Stream.of(rows)
                .map(row -> TIME + ",ada," + row + "\n")
                .collect(Collectors.joining("", "time,user,action," + column + "\n", ""));
    }

    private static String objects(String common, String... members) {
        return Stream.of(members)
                .map(own -> ("{" + common + "," + own + "}\n").replace('\'', '"'))
                .collect(Collectors.joining());
    }

    @Test
    void aResultThatIsNotPlainlyASuccessIsNone() throws IOException, Refusal {
        DraftTranslation draft = draftOf(
                table("result", "login,OK", "login,denied", "login,quarantined", "login,", "logout,", "logout,failed"));
        cleanEventsOf(run(draft)).have("Success", "", "false", "false", "false", "", "false");
        assertEquals(
                List.of(
                        "A logon with the result \"quarantined\" is taken as a failure, since that is not plainly a success."),
                draft.assumptions());
        cleanEventsOf(runLater(draft, table("result", "login,ok", "login,okayish", "login,not ok")))
                .have("Success", "", "false", "false");
    }

    @Test
    void aLogonWithoutAResultIsASuccess() throws IOException, Refusal {
        eventsOf(table("note", "login,a", "Sign-out,b", "LOGIN_FAILED,c", "Failed login,d", "login attempt,e"))
                .have("Action", "Logon", "Logoff", "Logon", "Logon", "")
                .have("Success", "", "", "false", "false", "");
        eventsOf(objects(
                        "'time':'" + TIME + "','event':'login'",
                        "'result':'ok'",
                        "'n':1",
                        "'result':null",
                        "'result':'no'"))
                .have("Success", "", "", "false", "false");
    }

    @Test
    void aColumnThatNamesOnlyFailuresIsEmptyForASuccess() throws IOException, Refusal {
        eventsOf(table("status", "login,", "login,failed")).have("Success", "", "false");
        eventsOf(table("failure reason", "login,", "login,wrong password")).have("Success", "", "false");
    }

    @Test
    void whatANumberMeansDependsOnItsField() throws IOException, Refusal {
        eventsOf(table("success", "login,1", "login,0")).have("Success", "", "false");
        eventsOf(table("result code", "login,0", "login,1")).have("Success", "", "false");
        eventsOf(table("error code", "login,0", "login,50126")).have("Success", "", "false");
        eventsOf(table("status", "login,200", "login,401")).have("Success", "", "false");
        eventsOf(table("result", "login,0", "login,1")).have("Success", "false", "false");
    }

    @Test
    void aResultIsFoundByItsValuesWhateverItsName() throws IOException, Refusal {
        eventsOf(table("status,verdict", "login,active,Success", "login,active,Failure"))
                .have("Success", "", "false");
    }

    @Test
    void aCloudServiceIsKnownToRefuseEvenIfItsSampleNeverDoes() throws IOException, Refusal {
        String trail = "'eventTime':'" + TIME + "','eventName':'ConsoleLogin','sourceIPAddress':'192.0.2.1'";
        cleanEventsOf(runLater(
                        draftOf(objects(trail, "'userIdentity':{'userName':'ada'}")),
                        objects(
                                trail,
                                "'responseElements':{'ConsoleLogin':'Success'}",
                                "'responseElements':{'ConsoleLogin':'Failure'}",
                                "'errorCode':'AccessDenied'")))
                .have("Success", "", "false", "false");
        String office = "'CreationTime':'2024-03-14T08:00:01','UserId':'ada','ResultStatus':'Succeeded'";
        cleanEventsOf(runLater(
                        draftOf(objects(office, "'Operation':'UserLoggedIn'")),
                        objects(
                                office,
                                "'Operation':'UserLoggedIn'",
                                "'Operation':'UserLoginFailed'",
                                "'Operation':'UserLoggedIn','LogonError':'Locked'")))
                .have("Success", "", "false", "false");
    }

    @Test
    void aRequestFailsUnlessItsStatusSaysOtherwise() throws IOException, Refusal {
        String line = "192.0.2.1 - - [14/Mar/2024:08:00:01 +0000] \"GET / HTTP/1.1\" %s 1\n";
        String later = Stream.of("200", "304", "403", "404", "503", "-")
                .map(line::formatted)
                .collect(Collectors.joining());
        cleanEventsOf(runLater(draftOf(line.formatted("200")), later))
                .have("Success", "", "", "false", "false", "false", "false")
                .have("Permitted", "", "", "false", "", "", "");
        eventsOf(objects("'time':'" + TIME + "','request':'GET /a b HTTP/1.1'", "'status':200", "'status':'500'"))
                .have("URL", "/a b", "/a b")
                .have("Success", "", "false");
    }

    @Test
    void aResultMayHaveManyNames() throws IOException, Refusal {
        eventsOf(table("IS_SUCCESS", "login,YES", "login,NO")).have("Success", "", "false");
        eventsOf(table("login_ok", "login,yes", "login,no")).have("Success", "", "false");
        eventsOf(table("result", "logout,ok", "logout,failed")).have("Success", "", "false");
        eventsOf(table("granted", "login,yes", "login,no")).have("Success", "", "false");
        eventsOf(table("RETURNCODE", "login,0", "login,1017")).have("Success", "", "false");
        eventsOf(table("Keywords", "Logon,Audit Success", "Logon,Audit Failure"))
                .have("Success", "", "false");
        eventsOf(table("LOGIN_STATUS", "login,LOGIN_NO_ERROR", "login,LOGIN_ERROR_LOCKED"))
                .have("Success", "", "false");
    }

    @Test
    void withoutAResultAnyOtherSignOfAFailureCounts() throws IOException, Refusal {
        eventsOf(table("remark", "login,account unlocked", "login,Invalid password"))
                .have("Success", "", "false");
        String logon = "'time':'" + TIME + "','event':'login'";
        String later = objects(
                logon,
                "'success':true",
                "'success':false",
                "'error':'bad'",
                "'Result':'held'",
                "'reason':'user_locked'");
        cleanEventsOf(runLater(draftOf(objects(logon, "'user':'ada'")), later))
                .have("Success", "", "false", "false", "false", "false");
        eventsOf(objects(
                        "'time':'" + TIME + "','type':'login'",
                        "'name':'login_success'",
                        "'name':'login_failure'",
                        "'name':'logout'"))
                .have("Action", "Logon", "Logon", "Logoff")
                .have("Success", "", "false", "");
    }

    @Test
    void aRequestsOutcomeMayHaveManyNamesAndSpellings() throws IOException, Refusal {
        String table = "time,method,url,%s\n" + TIME + ",GET,/,%s\n" + TIME + ",GET,/,%s\n";
        eventsOf(table.formatted("code", "200", "404")).have("Success", "", "false");
        eventsOf(table.formatted("Response", "302 Found", "404 Not Found")).have("Success", "", "false");
        eventsOf(table.formatted("verdict", "ok", "denied")).have("Success", "", "false");
        String cef = "CEF:0|Mill|Gate|1|1|Request|3|rt=1710403201000 request=/a requestMethod=GET outcome=%s\n";
        eventsOf(cef.formatted("200") + cef.formatted("404")).have("Success", "", "false");
    }
}

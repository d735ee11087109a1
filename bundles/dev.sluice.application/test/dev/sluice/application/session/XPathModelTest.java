package dev.sluice.application.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An expression is tried on the record that the session shows. */
class XPathModelTest extends SessionFixture {
    private final List<XPathModel.Outcome> outcomes = new ArrayList<>();
    private XPathModel model;

    @BeforeEach
    void lookAtTheTranslation() {
        model = new XPathModel(session, scheduler, outcomes::add);
        session.select(SessionDriver.TRANSLATION);
    }

    private XPathModel.Outcome outcomeOf(String expression) {
        model.follow(expression);
        scheduler.runUntil("the expression", () -> !model.work().isBusy());
        return outcomes.getLast();
    }

    private XPathModel.Evaluated resultOf(String expression) {
        return assertInstanceOf(XPathModel.Evaluated.class, outcomeOf(expression));
    }

    @Test
    void anExpressionIsEvaluatedAgainOnlyAtAnotherRecord() {
        assertEquals("1", resultOf("stroom:record-no()").items().getFirst().text());
        model.follow("stroom:record-no()");
        assertFalse(model.work().isBusy());
        driver.move(RecordMove.Along.FORWARD);
        assertEquals("2", resultOf("stroom:record-no()").items().getFirst().text());
    }

    @Test
    void aLongResultIsCutShort() {
        XPathModel.Evaluated result = resultOf("1 to 503");
        assertEquals(500, result.items().size());
        assertEquals(3, result.more());
    }

    @Test
    void aBrokenExpressionIsRefusedAndABlankOneIsNotTried() {
        assertInstanceOf(XPathModel.Refused.class, outcomeOf("1 +"));
        assertEquals(new XPathModel.Idle(), outcomeOf(" "));
    }
}

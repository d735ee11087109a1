package dev.sluice.stepping.find;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.xslt.XPathQuery;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One test of a step filter, on one element. */
public sealed interface FilterCondition {
    String element();

    /** The condition in words, without the element's name. */
    String words();

    /** The element logged this severity or worse for the record, in the real run. */
    record Logged(String element, Severity least) implements FilterCondition {
        @Override
        public String words() {
            return "logs " + least + (least == Severity.FATAL ? "" : " or worse");
        }
    }

    record Output(String element, boolean empty) implements FilterCondition {
        @Override
        public String words() {
            return empty ? "has empty output" : "has output";
        }
    }

    record XPath(String element, String expression, FilterOperator operator, String text, boolean ignoreCase)
            implements FilterCondition {
        @Override
        public String words() {
            return expression + " " + operator.words() + (operator.needsText() ? " " + MessageText.quote(text) : "")
                    + (ignoreCase ? ", in any case" : "");
        }

        /** @param seen the values of earlier records; this record's values are added to it */
        boolean holdsFor(List<XPathQuery.Answer> answers, Set<String> seen) {
            return switch (operator) {
                case EXISTS -> !answers.isEmpty();
                case NOT_EXISTS -> answers.isEmpty();
                case EQUALS -> answers.stream().anyMatch(this::isEqual);
                case NOT_EQUALS -> !answers.isEmpty() && answers.stream().noneMatch(this::isEqual);
                case CONTAINS -> answers.stream().anyMatch(this::contains);
                case NOT_CONTAINS -> !answers.isEmpty() && answers.stream().noneMatch(this::contains);
                case UNIQUE ->
                    seen.addAll(answers.stream()
                            .map(answer -> plain(answer.value()))
                            .toList());
            };
        }

        private boolean isEqual(XPathQuery.Answer answer) {
            if (answer.numeric()) {
                try {
                    return new BigDecimal(answer.value()).compareTo(new BigDecimal(text.strip())) == 0;
                } catch (NumberFormatException notFinite) {
                    // INF and NaN are compared as text.
                }
            }
            return answer.type().equals("xs:boolean")
                    ? answer.value().equalsIgnoreCase(text.strip())
                    : plain(answer.value()).equals(plain(text));
        }

        private boolean contains(XPathQuery.Answer answer) {
            return plain(answer.value()).contains(plain(text));
        }

        private String plain(String value) {
            return ignoreCase ? value.strip().toLowerCase(Locale.ROOT) : value.strip();
        }
    }
}

package dev.sluice.runner;

import static java.util.Comparator.comparing;

import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Explains a diagnostic, or lists them all.")
final class ExplainCommand extends AbstractCommand {
    @Parameters(paramLabel = "CODE", arity = "0..1", description = "The code of a message, such as schema-invalid.")
    Optional<String> id = Optional.empty();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        List<DiagnosticCode> all = CodeCatalogue.all();
        StringBuilder text = new StringBuilder();
        if (id.isEmpty()) {
            all.stream()
                    .sorted(comparing(DiagnosticCode::id))
                    .forEach(code -> text.append("%-28s%s\n".formatted(code.id(), code.meaning())));
        } else {
            DiagnosticCode code = all.stream()
                    .filter(known -> known.id().equalsIgnoreCase(id.get()))
                    .findFirst()
                    .orElseThrow(() -> unknown(id.get(), all));
            text.append(code.id() + "\n\n" + code.meaning() + "\n\nWhat to do: " + code.advice() + "\n");
        }
        console.printer(console.out()).append(text).flush();
    }

    private static Refusal unknown(String asked, List<DiagnosticCode> all) {
        List<String> near = all.stream()
                .map(DiagnosticCode::id)
                .filter(known -> known.contains(asked.toLowerCase(Locale.ROOT)))
                .toList();
        return usage("There is no code " + MessageText.quote(asked) + ". "
                + (near.isEmpty()
                        ? "sluice explain lists them all."
                        : "Did you mean " + MessageText.choices(near, 8) + "?"));
    }
}

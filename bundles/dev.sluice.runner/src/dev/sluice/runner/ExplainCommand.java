package dev.sluice.runner;

import static java.util.Comparator.comparing;

import dev.sluice.core.diagnostic.Code;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Explains a diagnostic, or lists them all.")
final class ExplainCommand extends Subcommand {
    @Parameters(paramLabel = "CODE", arity = "0..1", description = "The code of a message, such as schema-invalid.")
    Optional<String> id = Optional.empty();

    @Override
    void execute(Console console, Report report) throws Refusal {
        List<Code> all = CodeCatalogue.all();
        StringBuilder text = new StringBuilder();
        if (id.isEmpty()) {
            all.stream()
                    .sorted(comparing(Code::id))
                    .forEach(code -> text.append("%-28s%s\n".formatted(code.id(), code.meaning())));
        } else {
            Code code = all.stream()
                    .filter(known -> known.id().equalsIgnoreCase(id.get()))
                    .findFirst()
                    .orElseThrow(() -> unknown(id.get(), all));
            text.append(code.id() + "\n\n" + code.meaning() + "\n\nWhat to do: " + code.advice() + "\n");
        }
        console.printer(console.out()).append(text).flush();
    }

    private static Refusal unknown(String asked, List<Code> all) {
        List<String> near = all.stream()
                .map(Code::id)
                .filter(known -> known.contains(asked.toLowerCase(Locale.ROOT)))
                .toList();
        return usage("There is no code " + Words.quote(asked) + ". "
                + (near.isEmpty() ? "sluice explain lists them all." : "Did you mean " + Words.choices(near, 8) + "?"));
    }
}

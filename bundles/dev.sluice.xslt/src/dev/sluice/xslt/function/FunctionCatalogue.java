package dev.sluice.xslt.function;

import dev.sluice.core.StroomVersion;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.sf.saxon.functions.IntegratedFunctionLibrary;

/** Every {@code stroom:} function, of whichever version. {@link StroomFunction#in} gives one as a certain version has it. */
public final class FunctionCatalogue {
    public record Group(String title, List<StroomFunction> functions) {}

    public static final List<Group> GROUPS = List.of(
            new Group("Dates", DateFunctions.ALL),
            new Group("Text", TextFunctions.ALL),
            new Group("Numbers", NumberFunctions.ALL),
            new Group("Addresses", AddressFunctions.ALL),
            new Group("Lookups", LookupFunctions.ALL),
            new Group("The stream", StreamFunctions.ALL),
            new Group("Record position", PositionFunctions.ALL),
            new Group("State and logging", StateFunctions.ALL),
            new Group("HTTP", HttpFunctions.ALL),
            new Group("Later versions", LaterFunctions.ALL));

    private FunctionCatalogue() {}

    public static Stream<StroomFunction> all() {
        return GROUPS.stream().flatMap(group -> group.functions().stream());
    }

    public static Optional<StroomFunction> named(String name) {
        return all().filter(function -> function.name().equals(name)).findFirst();
    }

    public static void registerWith(IntegratedFunctionLibrary library, Optional<StroomVersion> version) {
        all().flatMap(function -> function.in(version).stream())
                .map(SaxonBinding::new)
                .forEach(library::registerFunction);
    }
}

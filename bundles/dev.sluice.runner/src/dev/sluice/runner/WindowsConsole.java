package dev.sluice.runner;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;

/** Asks Windows about a standard stream, which Java cannot do for one stream alone. */
final class WindowsConsole {

    /** What a stream leads to. */
    enum Kind {
        NONE,
        PLAIN,
        WITH_ESCAPES
    }

    private static final int STD_INPUT_HANDLE = -10;
    private static final int ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4;

    private WindowsConsole() {}

    /** Also turns a console's escape sequences on, if it has them. */
    static Kind prepare(int descriptor) {
        try (Arena arena = Arena.ofConfined()) {
            SymbolLookup kernel = SymbolLookup.libraryLookup("kernel32", arena);
            Object handle = call(
                    kernel, "GetStdHandle", FunctionDescriptor.of(ADDRESS, JAVA_INT), STD_INPUT_HANDLE - descriptor);
            MemorySegment mode = arena.allocate(JAVA_INT);
            if (call(kernel, "GetConsoleMode", FunctionDescriptor.of(JAVA_INT, ADDRESS, ADDRESS), handle, mode)
                    .equals(0)) {
                return Kind.NONE;
            }
            int wanted = mode.get(JAVA_INT, 0) | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
            return call(kernel, "SetConsoleMode", FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_INT), handle, wanted)
                            .equals(0)
                    ? Kind.PLAIN
                    : Kind.WITH_ESCAPES;
        }
    }

    private static Object call(SymbolLookup library, String name, FunctionDescriptor type, Object... arguments) {
        MethodHandle function = Linker.nativeLinker().downcallHandle(library.findOrThrow(name), type);
        try {
            return function.invokeWithArguments(arguments);
        } catch (Throwable bug) {
            throw new IllegalStateException("Cannot call " + name, bug);
        }
    }
}

package dev.sluice.xslt.function;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.fault.FunctionCodes;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BooleanValue;

/** IP addresses, blocks and host names. */
final class AddressFunctions {
    private static final Pattern CIDR = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){3})/(\\d{1,2})");
    private static final Pattern FULL_IPV4 = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}");
    private static final int IPV4_BYTES = 4;

    static final List<StroomFunction> ALL = List.of(
            StroomFunction.named("numeric-ip")
                    .takes("ip")
                    .help("An IPv4 address as a decimal number, for lookups in ranges. Of an IPv6 address only the"
                            + " last 64 bits count.")
                    .example("stroom:numeric-ip('192.0.2.1')", "3221225985")
                    .body(AddressFunctions::numericIp),
            StroomFunction.named("cidr-to-numeric-ip-range")
                    .takes("cidr")
                    .gives(ValueType.ARRAY)
                    .help("The first and last addresses of an IPv4 block, as decimal numbers.")
                    .example("stroom:cidr-to-numeric-ip-range('192.0.2.0/24')?*", "3221225984 3221226239")
                    .body(call -> FunctionResults.array(block(call.string(0), call)
                            .map(block -> List.of(block.first, block.last))
                            .orElse(List.of()))),
            StroomFunction.named("ip-in-cidr")
                    .takes("ip")
                    .takes("cidr")
                    .gives(ValueType.BOOLEAN)
                    .help("Whether an IPv4 address lies in a block. A bad argument stops the part.")
                    .example("stroom:ip-in-cidr('192.0.2.77', '192.0.2.0/24')", "true")
                    .body(AddressFunctions::ipInCidr),
            StroomFunction.named("host-address")
                    .takes("host")
                    .mayTake("quiet", ValueType.OPTIONAL_BOOLEAN)
                    .effect(FunctionEffect.EXTERNAL)
                    .help("The address of a host. Sluice answers from the sample's hosts table, and asks DNS only if"
                            + " the network is allowed. With quiet, a failure logs nothing.")
                    .example("stroom:host-address('gate.mill.example')", "192.0.2.7")
                    .body(call -> host(call, (_, address) -> address.getHostAddress())),
            StroomFunction.named("host-name")
                    .takes("ip")
                    .mayTake("quiet", ValueType.OPTIONAL_BOOLEAN)
                    .effect(FunctionEffect.EXTERNAL)
                    .help("The name of an address, found as for host-address, or the address itself if it has none.")
                    .example("stroom:host-name('192.0.2.7')", "gate.mill.example")
                    .body(call -> host(call, (given, address) -> HostResolver.nameOf(given, address, call))));

    private record Block(long first, long last) {}

    private AddressFunctions() {}

    private static Sequence<?> numericIp(FunctionCall call) throws XPathException {
        String text = call.string(0);
        Optional<byte[]> address = address(text, call);
        if (address.isPresent() && address.get().length > IPV4_BYTES) {
            call.hint(FunctionCodes.IP_V6, "kept only the last 64 bits of " + text + ".");
        }
        return FunctionResults.optional(address.map(AddressFunctions::number));
    }

    /** After an error it gives nothing, which breaks its declared type, as in Stroom. */
    private static Sequence<?> ipInCidr(FunctionCall call) throws XPathException {
        String text = call.string(0);
        String cidr = call.string(1);
        Optional<byte[]> address = address(text, call);
        Optional<Block> block = address.flatMap(_ -> block(cidr, call));
        if (block.isEmpty()) {
            call.hint(
                    FunctionCodes.CIDR_STOPS_PART,
                    "was given " + MessageText.quote(text) + " and " + MessageText.quote(cidr) + ".");
            return FunctionResults.NOTHING;
        }
        long number = number(Arrays.copyOf(address.get(), IPV4_BYTES));
        boolean inside = block.get().first <= number && number <= block.get().last;
        if (address.get().length > IPV4_BYTES) {
            if (inside) {
                throw call.crash(
                        FunctionCodes.IP_V6,
                        "cannot test " + text + ", an IPv6 address whose first four bytes lie in " + cidr + ".");
            }
            call.hint(FunctionCodes.IP_V6, "judged " + text + " by its first four bytes.");
        }
        return BooleanValue.get(inside);
    }

    private static Optional<Block> block(String cidr, FunctionCall call) {
        Matcher parts = CIDR.matcher(cidr);
        if (!parts.matches()) {
            call.error("cannot read " + MessageText.quote(cidr) + " as a block such as 192.0.2.0/24.");
            return Optional.empty();
        }
        int prefix = Integer.parseInt(parts.group(2));
        if (prefix == 0 || prefix > Integer.SIZE) {
            call.hint(
                    FunctionCodes.CIDR_PREFIX_WRAPS,
                    "reads " + cidr + " as /" + (Math.floorMod(prefix - 1, Integer.SIZE) + 1) + ".");
        }
        // A shift of an int is taken modulo 32, which is the very cause of Stroom's wrapping.
        long mask = Integer.toUnsignedLong(-1 << (Integer.SIZE - prefix));
        return address(parts.group(1), call)
                .map(AddressFunctions::number)
                .map(base -> new Block(base & mask, base | ~mask & 0xFFFF_FFFFL));
    }

    private static Optional<byte[]> address(String text, FunctionCall call) {
        Optional<InetAddress> address = HostResolver.resolve(text, call);
        if (!text.contains(":") && !FULL_IPV4.matcher(text).matches()) {
            call.hint(
                    FunctionCodes.IP_NOT_LITERAL,
                    "was given " + MessageText.quote(text)
                            + address.map(found -> ", and took it for " + found.getHostAddress())
                                    .orElse("") + ".");
        }
        if (address.isEmpty()) {
            call.error("cannot read " + MessageText.quote(text) + " as an IP address.");
        }
        return address.map(InetAddress::getAddress);
    }

    private static long number(byte[] address) {
        return new BigInteger(1, address).longValue();
    }

    private static Sequence<?> host(FunctionCall call, BiFunction<String, InetAddress, String> answer)
            throws XPathException {
        String given = call.string(0);
        boolean quiet = call.flag(1);
        Optional<InetAddress> address = HostResolver.resolve(given, call);
        if (given.isEmpty()) {
            call.hint(FunctionCodes.IP_NOT_LITERAL, "was given an empty string, and took it for this machine.");
        }
        if (address.isEmpty() && !quiet) {
            call.warn("cannot resolve " + MessageText.quote(given) + ".");
        }
        return FunctionResults.optional(address.map(found -> answer.apply(given, found)));
    }
}

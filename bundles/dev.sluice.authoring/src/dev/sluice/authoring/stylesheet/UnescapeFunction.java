package dev.sluice.authoring.stylesheet;

import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.format.Escaping;
import java.util.Optional;

/** Writes {@code local:text}, which undoes a format's escapes. */
final class UnescapeFunction {
    private static final String INSIDE_QUOTES = "substring($value, 2, string-length($value) - 2)";
    private static final String IN_QUOTES = "starts-with($value, '&quot;') and ends-with($value, '&quot;')";
    private static final String BACKSLASH = "contains($value, '\\')";

    /** Parting a value at each doubled backslash first keeps the second of them from being read as the start of an escape. */
    private static final String CEF = """
            <xsl:sequence select="string-join(
                tokenize($value, '\\\\\\\\') ! (. => replace('\\\\n', '&#10;') => replace('\\\\r', '&#13;') => replace('\\\\([=|])', '$1')),
                '\\')"/>""";

    /** Only whole characters of UTF-8 are decoded. Other bytes, such as those of a control character, stay as they are written. */
    private static final String HEXADECIMAL = """
            <xsl:value-of>
              <xsl:analyze-string select="$value" flags="ix" regex="\\\\([&quot;\\\\]) | \\\\([nt]) | \\\\x([2-6][\\da-f]|7[\\da-e]|0[9a])
                  | \\\\x(c[2-9a-f] | d[\\da-f] | (e0\\\\x[ab] | e[1-9a-ce]\\\\x[89ab] | ed\\\\x[89] | ef\\\\x[89a])[\\da-f] | ef\\\\xb[\\da-e]
                  | (f0\\\\x[9ab] | f[1-3]\\\\x[89ab] | f4\\\\x8)[\\da-f]\\\\x[89ab][\\da-f])\\\\x[89ab][\\da-f]">
                <xsl:matching-substring>
                  <xsl:value-of select="if (regex-group(1)) then regex-group(1)
                      else if (regex-group(2)) then translate(regex-group(2), 'nt', '&#10;&#9;')
                      else stroom:hex-to-string(translate(., '\\xX', ''), 'UTF-8')"/>
                </xsl:matching-substring>
                <xsl:non-matching-substring>
                  <xsl:value-of select="."/>
                </xsl:non-matching-substring>
              </xsl:analyze-string>
            </xsl:value-of>""";

    private UnescapeFunction() {}

    static Optional<XmlBuilder> of(Escaping escaping) {
        String quotedBackslashes =
                "<xsl:sequence select=\"replace(" + INSIDE_QUOTES + ", '\\\\([&quot;\\\\\\]])', '$1')\"/>";
        return switch (escaping) {
            case NONE -> Optional.empty();
            case DOUBLED_QUOTES ->
                function(
                        "A cell that has doubled quotes is still in its own quotes.",
                        "contains($value, '&quot;&quot;') and " + IN_QUOTES,
                        "<xsl:sequence select=\"replace(" + INSIDE_QUOTES + ", '&quot;&quot;', '&quot;')\"/>");
            case QUOTED_BACKSLASHES ->
                function(
                        "A value that has escapes is still in its quotes.",
                        BACKSLASH + " and " + IN_QUOTES,
                        quotedBackslashes);
            case NESTED_BACKSLASHES ->
                function(
                        "A pair's value that has escapes is still in its quotes.",
                        BACKSLASH + " and $value/../parent::data and " + IN_QUOTES,
                        quotedBackslashes);
            case CEF -> function("CEF escapes backslashes, bars, equals signs and line ends.", BACKSLASH, CEF);
            case PUNCTUATION ->
                function(
                        "A backslash escapes itself, a bar, an equals sign or a delimiter.",
                        BACKSLASH,
                        "<xsl:sequence select=\"replace($value, '\\\\([\\\\|=^;,~])', '$1')\"/>");
            case WHOLLY_HEXADECIMAL ->
                function(
                        "Control characters, which part the words of a command, become spaces.",
                        "starts-with($value, '\\x')",
                        """
                        <xsl:variable name="bytes" select="substring($value, 3) => replace('..', ' $0') => replace(' [01].', ' 20')"/>
                        <xsl:sequence select="string(stroom:hex-to-string($bytes, 'UTF-8'))"/>""");
            case HEXADECIMAL -> function("Quotes, backslashes and bytes are escaped as in C.", BACKSLASH, HEXADECIMAL);
        };
    }

    /** @param test as it is written in an attribute */
    private static Optional<XmlBuilder> function(String why, String test, String instruction) {
        return Optional.of(XmlBuilder.verbatim("""
                <xsl:function name="local:text" as="xs:string">
                  <xsl:param name="value" as="node()?"/>
                  <xsl:choose>
                    <xsl:when test="%s">
                %s    </xsl:when>
                    <xsl:otherwise>
                      <xsl:sequence select="string($value)"/>
                    </xsl:otherwise>
                  </xsl:choose>
                </xsl:function>""".formatted(test, instruction.indent(6)))
                .explained("The text of a field. " + why));
    }
}

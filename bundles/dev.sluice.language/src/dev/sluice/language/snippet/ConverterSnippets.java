package dev.sluice.language.snippet;

import java.util.List;

/** The snippets for Data Splitters and for fragment wrappers. */
final class ConverterSnippets {
    static final List<Snippet> SPLITTER = List.of(
            splitter("ds", "An empty Data Splitter", "  ${0}\n"),
            splitter("csv", "A splitter for comma-separated lines", """
                  <split delimiter="\\n">
                    <group value="$1">
                      <split delimiter="${1:,}">
                        <data value="$1"/>
                      </split>
                    </group>
                  </split>
                """),
            splitter("csvh", "A splitter for comma-separated lines under a heading", """
                  <split delimiter="\\n" maxMatch="1">
                    <group value="$1">
                      <split delimiter="${1:,}">
                        <var id="heading"/>
                      </split>
                    </group>
                  </split>
                  <split delimiter="\\n">
                    <group value="$1">
                      <split delimiter="${1}">
                        <data name="$heading$1" value="$1"/>
                      </split>
                    </group>
                  </split>
                """),
            new Snippet("spl", "split, with a group", """
                <split delimiter="${1:\\n}">
                  <group value="${2:$1}">
                    ${0}
                  </group>
                </split>
                """),
            new Snippet("reg", "regex, with a group", """
                <regex pattern="${1:^(.*)$}"${2: dotAll="true"}${3: caseInsensitive="true"}>
                  <group value="${4:$1}">
                    ${0}
                  </group>
                </regex>
                """),
            new Snippet("all", "all", "<all>\n  ${0}\n</all>"),
            new Snippet("gr", "group", "<group value=\"${1:$1}\">\n  ${0}\n</group>"),
            new Snippet("var", "var", "<var id=\"${1:name}\"/>"),
            new Snippet("val", "data with a value", "<data value=\"${1:$1}\"/>"),
            new Snippet("nval", "data with a name and a value", "<data name=\"${1:name}\" value=\"${2:$1}\"/>"));

    static final List<Snippet> FRAGMENT = List.of(
            wrapper("evt", "Events", "event-logging", "3", "Version", "3.4.2"),
            wrapper("rec", "records", "records", "2", "version", "2.0"));

    private ConverterSnippets() {}

    private static Snippet splitter(String trigger, String description, String content) {
        return new Snippet(trigger, description, """
            <?xml version="1.1" encoding="UTF-8"?>
            <dataSplitter xmlns="data-splitter:3"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xsi:schemaLocation="data-splitter:3 file://data-splitter-v3.0.xsd"
                version="3.0">
            """ + content + "</dataSplitter>");
    }

    private static Snippet wrapper(
            String trigger,
            String root,
            String schema,
            String namespaceVersion,
            String versionAttribute,
            String version) {
        return new Snippet(trigger, "A wrapper that puts the input inside " + root, """
            <?xml version="1.1" encoding="UTF-8"?>
            <!DOCTYPE %1$s [<!ENTITY fragment SYSTEM "fragment">]>
            <%1$s xmlns="%2$s:${1:%3$s}"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xsi:schemaLocation="%2$s:${1} file://%2$s-v${2:%5$s}.xsd"
                %4$s="${2}">
              &fragment;
            </%1$s>
            """.formatted(
                        root, schema, namespaceVersion, versionAttribute, version));
    }
}

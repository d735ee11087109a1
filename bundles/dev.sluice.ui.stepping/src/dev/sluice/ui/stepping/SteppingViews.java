package dev.sluice.ui.stepping;

/** The ids of the views, as {@code plugin.xml} declares them. Workspaces store these, so they must not change. */
public final class SteppingViews {
    public static final String PIPELINE = "dev.sluice.ui.stepping.pipeline";
    public static final String INPUT = "dev.sluice.ui.stepping.input";
    public static final String OUTPUT = "dev.sluice.ui.stepping.output";
    public static final String LOG = "dev.sluice.ui.stepping.log";
    public static final String RECORDS = "dev.sluice.ui.stepping.records";
    public static final String LOOKUPS = "dev.sluice.ui.stepping.lookups";
    public static final String MAPS = "dev.sluice.ui.stepping.maps";
    public static final String STATE = "dev.sluice.ui.stepping.state";
    public static final String XPATH = "dev.sluice.ui.stepping.xpath";
    public static final String ORIGIN = "dev.sluice.ui.stepping.origin";
    public static final String DEBUGGER = "dev.sluice.ui.stepping.debugger";
    public static final String SPLITTER = "dev.sluice.ui.stepping.splitter";
    public static final String COVERAGE = "dev.sluice.ui.stepping.coverage";
    public static final String TESTS = "dev.sluice.ui.stepping.tests";

    private SteppingViews() {}
}

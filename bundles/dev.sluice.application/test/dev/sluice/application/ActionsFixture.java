package dev.sluice.application;

import dev.sluice.fixtures.project.ProjectFixture;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a {@link ProjectDriver} for its copy of the example. */
abstract class ActionsFixture extends ProjectFixture {
    ProjectDriver actions;

    @BeforeEach
    void makeDriver() {
        actions = actionsOn("project");
    }

    /** For another project in the test's folder. */
    ProjectDriver actionsOn(String name) {
        return new ProjectDriver(folder, folder.resolve(name));
    }

    /** An export of the project to {@code a.zip}. */
    ExportDriver export() {
        return actions.export("a.zip");
    }
}

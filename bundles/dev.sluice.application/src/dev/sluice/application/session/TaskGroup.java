package dev.sluice.application.session;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.application.background.WorkScheduler;
import java.util.ArrayList;
import java.util.List;

/** Makes the tasks of one model, so that they can be stopped together without stopping any other's. */
final class TaskGroup {
    private final WorkScheduler scheduler;
    private final List<SupersedingTask> tasks = new ArrayList<>();

    TaskGroup(WorkScheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** The task stays in the group for as long as the group lasts. */
    SupersedingTask add(String name) {
        SupersedingTask task = new SupersedingTask(name, scheduler);
        tasks.add(task);
        return task;
    }

    void stop() {
        tasks.forEach(SupersedingTask::stop);
    }
}

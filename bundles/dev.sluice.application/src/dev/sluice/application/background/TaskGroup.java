package dev.sluice.application.background;

import java.util.ArrayList;
import java.util.List;

/** Makes the tasks of one model, so that they can be stopped together without stopping any other's. */
public final class TaskGroup {
    private final WorkScheduler scheduler;
    private final List<SupersedingTask> tasks = new ArrayList<>();

    public TaskGroup(WorkScheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** The task stays in the group for as long as the group lasts. */
    public SupersedingTask add(String name) {
        SupersedingTask task = new SupersedingTask(name, scheduler);
        tasks.add(task);
        return task;
    }

    public void stop() {
        tasks.forEach(SupersedingTask::stop);
    }
}

package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.StoredFormatException;
import dev.milkrun.jobs.store.StoredJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** What one job's steps leave for each other in the store. */
final class JobFolder {
    private static final String BRIEF = "brief.json";
    private static final String AGENDA = "agenda.json";
    private static final String CONCLUSION = "search/conclusion.json";

    private final JobStore store;
    private final JobId job;

    JobFolder(JobStore store, JobId job) {
        this.store = store;
        this.job = job;
    }

    void save(Brief brief) {
        store.write(key(BRIEF), StoredJson.of(brief));
    }

    Brief brief() {
        return required(BRIEF, Brief.class);
    }

    Agenda settle(Agenda proposal) {
        return settle(AGENDA, proposal, Agenda.class);
    }

    Agenda agenda() {
        return required(AGENDA, Agenda.class);
    }

    void save(MatrixLayout.Block block, int[][] rows) {
        store.write(key(name(block)), RowFormat.of(rows));
    }

    void load(MatrixLayout.Block block, int[][] matrix) {
        String key = key(name(block));
        try (InputStream in = store.open(key).orElseThrow(() -> StoredFormatException.damaged(key))) {
            RowFormat.read(key, in, block, matrix);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    SearchState settle(int round, SearchState proposal) {
        return settle(stateName(round), proposal, SearchState.class);
    }

    /** Where the search stood when a round was called. */
    SearchState stateBefore(int round) {
        return required(stateName(round), SearchState.class);
    }

    /** The first attempt to finish wins, so that all who read it see the same. */
    void save(int round, int restart, Attempt attempt) {
        store.create(key(attemptName(round, restart)), StoredJson.of(attempt).toBytes());
    }

    /** Empty if the restart has not finished, or was lost. */
    Optional<Attempt> attempt(int round, int restart) {
        return find(attemptName(round, restart), Attempt.class);
    }

    void conclude(SearchState last) {
        store.write(key(CONCLUSION), StoredJson.of(last));
    }

    /** Where the search stood when it ended. */
    SearchState conclusion() {
        return required(CONCLUSION, SearchState.class);
    }

    void publish(String fileName, Content content) {
        store.write(job.fileKey(fileName), content);
    }

    /** Stores the proposal unless an earlier run of the step got there first, and returns whichever stands. */
    private <T> T settle(String name, T proposal, Class<T> type) {
        return store.create(key(name), StoredJson.of(proposal).toBytes()) ? proposal : required(name, type);
    }

    private <T> T required(String name, Class<T> type) {
        return find(name, type).orElseThrow(() -> StoredFormatException.damaged(key(name)));
    }

    private <T> Optional<T> find(String name, Class<T> type) {
        return store.open(key(name)).map(in -> StoredJson.read(key(name), in, type));
    }

    private String key(String name) {
        return job.prefix() + name;
    }

    private static String name(MatrixLayout.Block block) {
        return "matrix/" + block.number();
    }

    private static String stateName(int round) {
        return "search/" + round + "/state.json";
    }

    private static String attemptName(int round, int restart) {
        return "search/" + round + "/" + restart + ".json";
    }
}

package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import dev.milkrun.jobs.store.StoredFormatException;
import dev.milkrun.jobs.store.StoredJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** What one job's steps leave for each other in the store. */
final class JobFolder {
    private static final String PREPARED_REQUEST = "brief.json";
    private static final String EXECUTION_PLAN = "agenda.json";
    private static final String SEARCH = "search/";
    private static final String CONCLUSION = SEARCH + "conclusion.json";

    private final JobStore store;
    private final JobId job;
    private volatile JobStore searchStore;

    JobFolder(JobStore store, JobId job) {
        this.store = store;
        this.job = job;
        this.searchStore = store;
    }

    /** For a search of a few seconds, which would spend much of them on trips to a distant store. */
    void keepSearchInMemory() {
        searchStore = new MemoryJobStore();
    }

    void save(PreparedRequest request) {
        store.write(key(PREPARED_REQUEST), StoredJson.of(request));
    }

    PreparedRequest request() {
        return required(PREPARED_REQUEST, PreparedRequest.class);
    }

    ExecutionPlan settle(ExecutionPlan proposal) {
        return settle(EXECUTION_PLAN, proposal, ExecutionPlan.class);
    }

    ExecutionPlan executionPlan() {
        return required(EXECUTION_PLAN, ExecutionPlan.class);
    }

    void save(MatrixLayout.Block block, int[][] rows) {
        store.write(key(name(block)), MatrixBlockFormat.of(rows));
    }

    void load(MatrixLayout.Block block, int[][] matrix) {
        String key = key(name(block));
        try (InputStream in = store.open(key).orElseThrow(() -> StoredFormatException.damaged(key))) {
            MatrixBlockFormat.read(key, in, block, matrix);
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

    /** Empty if the search has not got that far. */
    Optional<SearchState> findStateBefore(int round) {
        return find(stateName(round), SearchState.class);
    }

    /** The first attempt to finish wins, so that all who read it see the same. */
    void save(int round, int restart, RestartResult attempt) {
        searchStore.create(
                key(attemptName(round, restart)), StoredJson.of(attempt).toBytes());
    }

    /** Empty if the restart has not finished, or was lost. */
    Optional<RestartResult> attempt(int round, int restart) {
        return find(attemptName(round, restart), RestartResult.class);
    }

    void conclude(SearchState last) {
        searchStore.write(key(CONCLUSION), StoredJson.of(last));
    }

    boolean isConcluded() {
        return find(CONCLUSION, SearchState.class).isPresent();
    }

    /** Where the search stood when it ended. */
    SearchState conclusion() {
        return required(CONCLUSION, SearchState.class);
    }

    Optional<InputStream> resultOf(JobId other) {
        return store.open(other.fileKey(JobStatus.RESULT));
    }

    void publish(String fileName, Content content) {
        store.write(job.fileKey(fileName), content);
    }

    /** Stores the proposal unless an earlier run of the step got there first, and returns whichever stands. */
    private <T> T settle(String name, T proposal, Class<T> type) {
        return storeOf(name).create(key(name), StoredJson.of(proposal).toBytes()) ? proposal : required(name, type);
    }

    private <T> T required(String name, Class<T> type) {
        return find(name, type).orElseThrow(() -> StoredFormatException.damaged(key(name)));
    }

    private <T> Optional<T> find(String name, Class<T> type) {
        return storeOf(name).open(key(name)).map(in -> StoredJson.read(key(name), in, type));
    }

    private JobStore storeOf(String name) {
        return name.startsWith(SEARCH) ? searchStore : store;
    }

    private String key(String name) {
        return job.prefix() + name;
    }

    private static String name(MatrixLayout.Block block) {
        return "matrix/" + block.number();
    }

    private static String stateName(int round) {
        return SEARCH + round + "/state.json";
    }

    private static String attemptName(int round, int restart) {
        return SEARCH + round + "/" + restart + ".json";
    }
}

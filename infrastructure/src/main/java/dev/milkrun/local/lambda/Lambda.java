package dev.milkrun.local.lambda;

import dev.milkrun.local.template.FunctionSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The template's functions, each run in a warm process if one is idle and in a new one otherwise. */
public final class Lambda implements AutoCloseable {
    public static final int LARGEST_PAYLOAD = 6 << 20;

    /** What a new account starts with. */
    private static final int CONCURRENCY = 10;

    /** Stands between a caller and the function, to make things go wrong. */
    public interface Interceptor {
        Interceptor NONE = (invocation, run) -> run.apply(invocation);

        Reply around(Invocation invocation, Function<Invocation, Reply> run);
    }

    private final List<FunctionSpec> functions;
    private final JavaRuntime runtime;
    private final List<Sandbox> idle = new ArrayList<>();
    private final List<Sandbox> busy = new ArrayList<>();
    private volatile Interceptor interceptor = Interceptor.NONE;
    private volatile Consumer<Usage> meter = usage -> {};
    private boolean closed;

    public Lambda(List<FunctionSpec> functions, JavaRuntime runtime) {
        this.functions = functions;
        this.runtime = runtime;
    }

    public void intercept(Interceptor interceptor) {
        this.interceptor = interceptor;
    }

    public void meter(Consumer<Usage> meter) {
        this.meter = meter;
    }

    public List<FunctionSpec> functions() {
        return functions;
    }

    public Optional<FunctionSpec> function(String name) {
        return functions.stream()
                .filter(function -> function.name().equals(name))
                .findFirst();
    }

    public Reply invoke(FunctionSpec function, String payload) {
        return interceptor.around(new Invocation(function, payload, function.timeout()), this::run);
    }

    private Reply run(Invocation invocation) {
        Optional<Sandbox> sandbox = take(invocation.function());
        if (sandbox.isEmpty()) {
            return Reply.THROTTLED;
        }
        try {
            return sandbox.get().invoke(invocation, meter);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            sandbox.get().kill(Reply.CRASHED);
            return Reply.error(Reply.CRASHED);
        } finally {
            release(sandbox.get());
        }
    }

    private synchronized Optional<Sandbox> take(FunctionSpec function) {
        if (closed || busy.size() >= CONCURRENCY) {
            return Optional.empty();
        }
        Sandbox sandbox = idle.stream()
                .filter(warm -> warm.function().equals(function))
                .findFirst()
                .orElseGet(() -> start(function));
        idle.remove(sandbox);
        busy.add(sandbox);
        return Optional.of(sandbox);
    }

    private Sandbox start(FunctionSpec function) {
        try {
            return new Sandbox(function, runtime);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void release(Sandbox sandbox) {
        busy.remove(sandbox);
        if (sandbox.isAlive()) {
            idle.add(sandbox);
        } else {
            sandbox.close();
        }
    }

    /** Ends a function's running invocations with that error. */
    public synchronized void kill(String function, String errorType) {
        busy.stream()
                .filter(sandbox -> sandbox.function().name().equals(function))
                .forEach(sandbox -> sandbox.kill(errorType));
    }

    /** Ends the idle processes, so that the next invocations start cold. */
    public synchronized void coolDown() {
        idle.forEach(Sandbox::close);
        idle.clear();
    }

    @Override
    public synchronized void close() {
        closed = true;
        coolDown();
        busy.forEach(sandbox -> sandbox.kill(Reply.CRASHED));
    }
}

package dev.milkrun.local;

import dev.milkrun.local.aws.Call;
import dev.milkrun.local.aws.Endpoint;
import dev.milkrun.local.lambda.Lambda;
import dev.milkrun.local.lambda.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** Makes things go wrong on the stack until it is closed, and notes which steps it struck. */
final class Faults implements AutoCloseable {
    /** Loses the first answer, as a network can, so that the same event is handled again. */
    static final Lambda.Interceptor TWICE = (invocation, run) -> {
        Reply lost = run.apply(invocation);
        return lost.kind() == Reply.Kind.ANSWER ? run.apply(invocation) : lost;
    };

    /** Something that a test does while a function waits. */
    interface Action {
        void run() throws Exception;
    }

    private final LocalStack stack;
    private final List<Endpoint.Watcher> watchers = new ArrayList<>();
    private final Set<Step> struck = ConcurrentHashMap.newKeySet();

    Faults(LocalStack stack) {
        this.stack = stack;
    }

    Set<Step> struck() {
        return struck;
    }

    /** Puts the fault in the way of every invocation of these steps. */
    void always(Lambda.Interceptor fault, Step... steps) {
        stack.lambda().intercept((invocation, run) -> {
            Optional<Step> step = Step.of(invocation).filter(List.of(steps)::contains);
            step.ifPresent(struck::add);
            return step.isPresent() ? fault.around(invocation, run) : run.apply(invocation);
        });
    }

    /** Each step's first invocation is turned away. */
    void refuseEachStepOnce(Reply refusal) {
        stack.lambda()
                .intercept((invocation, run) ->
                        Step.of(invocation).filter(struck::add).isPresent() ? refusal : run.apply(invocation));
    }

    /** Each step's process is killed once, when its first write has landed and before it has heard so. */
    void killEachStepOnce(String errorType) {
        Map<String, Step> running = new ConcurrentHashMap<>();
        stack.lambda().intercept((invocation, run) -> {
            Step.of(invocation).ifPresent(step -> running.put(step.function(), step));
            return run.apply(invocation);
        });
        watch(new Endpoint.Watcher() {
            @Override
            public void after(Call call) {
                if (call.isWrite() && running.containsKey(call.caller()) && struck.add(running.get(call.caller()))) {
                    stack.lambda().kill(call.caller(), errorType);
                }
            }
        });
    }

    /** Holds back the first call that matches until the action is done. The future tells how the action went. */
    CompletableFuture<Call> justBefore(Predicate<Call> which, Action action) {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Call> outcome = new CompletableFuture<>();
        watch(new Endpoint.Watcher() {
            @Override
            public void before(Call call) {
                if (which.test(call) && !done.getAndSet(true)) {
                    try {
                        action.run();
                        outcome.complete(call);
                    } catch (Exception | AssertionError e) {
                        outcome.completeExceptionally(e);
                    }
                }
            }
        });
        return outcome;
    }

    void watch(Endpoint.Watcher watcher) {
        watchers.add(watcher);
        stack.endpoint().watch(watcher);
    }

    @Override
    public void close() {
        stack.lambda().intercept(Lambda.Interceptor.NONE);
        watchers.forEach(stack.endpoint()::unwatch);
    }
}

package dev.milkrun.local;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Map;

/** Stands in for a container of {@code sam local}: hands the event on standard input to the handler that is named. */
public final class RunOnce {
    private RunOnce() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Map<String, Object> facts = Map.of("getRemainingTimeInMillis", 29_000, "getAwsRequestId", "once");
        Context context = (Context) Proxy.newProxyInstance(
                Context.class.getClassLoader(),
                new Class<?>[] {Context.class},
                (proxy, method, none) -> facts.get(method.getName()));
        Class.forName(arguments[0])
                .asSubclass(RequestStreamHandler.class)
                .getConstructor()
                .newInstance()
                .handleRequest(System.in, System.out, context);
    }
}

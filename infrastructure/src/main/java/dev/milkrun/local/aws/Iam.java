package dev.milkrun.local.aws;

import dev.milkrun.local.template.FunctionSpec;
import dev.milkrun.local.template.Permission;
import dev.milkrun.local.template.Template;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Holds the functions and the state machine to the template's policies, which moto does not, and keeps the record. */
public final class Iam {
    private final Set<Permission> granted;
    private final Set<String> inVpc;
    private final Set<Permission> used = ConcurrentHashMap.newKeySet();
    private final Set<Permission> denied = ConcurrentHashMap.newKeySet();

    public Iam(Template template) {
        granted = template.permissions();
        inVpc = template.functions().stream()
                .filter(FunctionSpec::inVpc)
                .map(FunctionSpec::name)
                .collect(Collectors.toSet());
    }

    /** A caller that the template does not know is the operator, who may do anything. */
    boolean allows(Permission need) {
        if (granted.stream().noneMatch(grant -> grant.holder().equals(need.holder()))) {
            return true;
        }
        // With no NAT, S3 is all that a function in the VPC can reach.
        boolean reachable = !inVpc.contains(need.holder()) || need.action().startsWith("s3:");
        List<Permission> covering = granted.stream()
                .filter(grant -> reachable && grant.covers(need))
                .toList();
        used.addAll(covering);
        if (covering.isEmpty()) {
            denied.add(need);
        }
        return !covering.isEmpty();
    }

    public Set<Permission> denied() {
        return Set.copyOf(denied);
    }

    public List<Permission> unused() {
        return granted.stream().filter(grant -> !used.contains(grant)).toList();
    }
}

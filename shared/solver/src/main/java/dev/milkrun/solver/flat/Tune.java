package dev.milkrun.solver.flat;

public final class Tune {
    public static int i(String name, int otherwise) {
        return Integer.getInteger(name, otherwise);
    }

    public static double d(String name, double otherwise) {
        return Double.parseDouble(System.getProperty(name, "" + otherwise));
    }
}

package dev.milkrun.graphbuild.times;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fits a product of sums to observed times. A trip's predicted time is the product of one sum from each {@link FactorSum}, and
 * in each sum every term is an amount that the trip holds, times a factor that is to be found.
 *
 * <p>It minimises the Cauchy loss of the logarithm of observed over predicted time, so that a trip with a lunch in it
 * counts for almost nothing, plus a Gaussian prior on the logarithm of each factor, so that one that few trips touch stays
 * near one. The method is coordinate descent, with reweighted least squares for the loss.
 */
final class Regression {
    /** Like trips differ by about this much, as a logarithm. */
    private static final double NOISE = 0.22;

    /** A trip that is off by this much, as a logarithm, counts half. */
    private static final double OUTLIER = 0.3;

    private static final int PASSES = 40;

    /** A step of a factor's logarithm is no longer, as the model is linear only nearby. */
    private static final double LONGEST_STEP = 0.3;

    /** The trips that hold one factor, and how much of it each does. */
    private static final class Term {
        final IntArrayList trips = new IntArrayList();
        final FloatArrayList amounts = new FloatArrayList();
        double factor = 1;
    }

    /** One sum, with its factors by key. */
    final class FactorSum<K> {
        private final double spread;
        private final Map<K, Term> terms = new LinkedHashMap<>();
        private final double[] sums = new double[seconds.length];

        private FactorSum(double spread) {
            this.spread = spread;
        }

        /** Trips are added in ascending order. */
        void add(int trip, K key, double amount) {
            Term term = terms.computeIfAbsent(key, unused -> new Term());
            int last = term.trips.size() - 1;
            if (last >= 0 && term.trips.get(last) == trip) {
                term.amounts.set(last, (float) (term.amounts.get(last) + amount));
            } else {
                term.trips.add(trip);
                term.amounts.add((float) amount);
            }
            sums[trip] += amount;
        }

        double factor(K key) {
            Term term = terms.get(key);
            return term == null ? 1 : term.factor;
        }

        /**
         * One Newton step on the logarithm p of a factor. A trip's log prediction moves by s dp, where s is the term's
         * share of its sum, so with residuals r and weights w the step is (sum of w r s - k p) / (sum of w s s + k), where
         * k is the prior's strength: the noise over the spread, squared.
         */
        private void step(Term term, double[] residuals, double[] weights) {
            double prior = (NOISE * NOISE) / (spread * spread);
            double gradient = -prior * Math.log(term.factor);
            double curvature = prior;
            for (int i = 0; i < term.trips.size(); i++) {
                int trip = term.trips.get(i);
                double share = term.amounts.get(i) * term.factor / sums[trip];
                gradient += weights[trip] * residuals[trip] * share;
                curvature += weights[trip] * share * share;
            }
            double change =
                    term.factor * Math.expm1(Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, gradient / curvature)));
            term.factor += change;
            for (int i = 0; i < term.trips.size(); i++) {
                int trip = term.trips.get(i);
                double added = term.amounts.get(i) * change;
                residuals[trip] -= Math.log1p(added / sums[trip]);
                sums[trip] += added;
            }
        }
    }

    private final double[] seconds;
    private final List<FactorSum<?>> blocks = new ArrayList<>();

    /** By trip, its observed time. */
    Regression(double[] seconds) {
        this.seconds = seconds;
    }

    /** The spread is how far the logarithms of its factors are expected to be from zero. Every trip must hold some. */
    <K> FactorSum<K> block(double spread) {
        FactorSum<K> block = new FactorSum<>(spread);
        blocks.add(block);
        return block;
    }

    void fit() {
        double[] residuals = new double[seconds.length];
        double[] weights = new double[seconds.length];
        for (int trip = 0; trip < seconds.length; trip++) {
            residuals[trip] = Math.log(seconds[trip]);
            for (FactorSum<?> block : blocks) {
                residuals[trip] -= Math.log(block.sums[trip]);
            }
        }
        for (int pass = 0; pass < PASSES; pass++) {
            for (int trip = 0; trip < seconds.length; trip++) {
                weights[trip] = 1 / (1 + Math.pow(residuals[trip] / OUTLIER, 2));
            }
            for (FactorSum<?> block : blocks) {
                block.terms.values().forEach(term -> block.step(term, residuals, weights));
            }
        }
    }
}

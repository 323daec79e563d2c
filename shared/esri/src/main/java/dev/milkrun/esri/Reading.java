package dev.milkrun.esri;

import dev.milkrun.esri.result.OutputOptions;
import dev.milkrun.esri.result.Result;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.Message;
import dev.milkrun.model.Problem;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.TravelMatrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a request turned out to be. One that cannot be used at all gives an {@link InputException} instead. */
public sealed interface Reading {
    /**
     * A problem, and how to solve and report it.
     *
     * @param matrix the request's own, if it has one
     */
    record Valid(
            Problem problem,
            @Nullable TravelMatrix matrix,
            SearchSettings search,
            DrawingOptions drawing,
            OutputOptions output,
            List<Message> warnings)
            implements Reading {}

    /** Invalid field values, which Esri answers with a finished job whose solve has failed. */
    record Invalid(Result result) implements Reading {}
}

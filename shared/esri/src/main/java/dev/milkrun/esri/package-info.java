/**
 * Requests and results in Esri's formats.
 *
 * <p>Files ({@code files}) and forms become one JSON document, a {@link dev.milkrun.esri.Request}. Its tables are read
 * cell by cell ({@code table}, {@code geometry}) against the {@code schema}, and validated into a problem
 * ({@code input}). A solution becomes tables ({@code result}), which {@code protocol} words as HTTP bodies.
 * {@code lastmile} translates the requests and results of Esri's other fleet tool to and from these.
 *
 * <p>This package, {@code result}, {@code lastmile}, {@code protocol} and the template workbook are for other modules. The rest is public
 * only so that these packages can reach each other.
 *
 * <p>Two cycles remain, because released signatures hold them: {@code input.Interpreter} takes a {@code Tool} and
 * returns a {@code Reading}, and {@code schema.Keywords.OUTPUT_FORMAT} names {@code result.OutputFormat}.
 */
package dev.milkrun.esri;

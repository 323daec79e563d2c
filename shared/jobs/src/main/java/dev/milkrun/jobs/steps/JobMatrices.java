package dev.milkrun.jobs.steps;

import dev.milkrun.model.TravelMatrix;

/** One job's matrices. Blocks that were measured in this process stay in it, and the others come from the store. */
final class JobMatrices {
    private final JobFolder folder;
    private final MatrixLayout layout;
    private final boolean stored;
    private final boolean held;

    /** By matrix and point. A row is null until its block is here. */
    private final int[][][] rows;

    /** Without room to spare, a block is let go once it is stored, so that the buffers of the next one fit. */
    JobMatrices(JobFolder folder, ExecutionPlan plan, boolean roomToSpare) {
        this.folder = folder;
        this.layout = plan.layout();
        this.stored = !plan.inOneProcess();
        this.held = roomToSpare || !stored;
        this.rows = new int[layout.matrices()][layout.points()][];
    }

    void keep(MatrixLayout.Block block, int[][] measured) {
        if (stored) {
            folder.save(block, measured);
        }
        if (held) {
            System.arraycopy(measured, 0, rows[block.matrix()], block.from(), measured.length);
        }
    }

    TravelMatrix get(int matrix) {
        layout.blocksOf(matrix).parallelStream()
                .filter(block -> rows[matrix][block.to() - 1] == null)
                .forEach(block -> load(block, rows[matrix]));
        return new TravelMatrix(rows[matrix], layout.metersPerTick());
    }

    /** A block whose reading breaks off leaves nothing behind for a second try to take as whole. */
    private void load(MatrixLayout.Block block, int[][] matrix) {
        int[][] read = new int[matrix.length][];
        folder.load(block, read);
        System.arraycopy(read, block.from(), matrix, block.from(), block.to() - block.from());
    }
}

package org.esgrating.methodology.forbes;

/**
 * The jury's votes on one company.
 *
 * @param keep includes the jurors who cast no vote
 * @param recused the jurors with a conflict of interest, who are not counted
 */
public record Tally(int up, int keep, int down, int recused) {
    /** The choice with most votes, the higher of two that tie, and {@code keep} if no juror is left. */
    public Vote decision() {
        if (up > 0 && up >= keep && up >= down) {
            return Vote.UP;
        }
        return keep >= down ? Vote.KEEP : Vote.DOWN;
    }
}

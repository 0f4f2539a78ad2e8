package org.volute.collocation.internal.limits;

import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.solver.Scale;
import org.volute.core.TransferProblem;

/**
 * What the rows of one solve are made from.
 *
 * @param mesh with the values that the solve starts from
 * @param context with the solve's model
 * @param scale the magnitudes of the transfer
 * @param multipliers those of the solve before
 * @param easing with the factors on the first penalty parameters
 */
public record RowContext(Mesh mesh, MeshContext context, Scale scale, LimitMultipliers multipliers, Easing easing) {
    TransferProblem problem() {
        return context.model().problem();
    }

    /**
     * {@return the penalty of a row}
     *
     * @param price about the largest multiplier that it may need
     * @param give the excess at which it pushes that hard, at first and with no multiplier
     * @param soft how far inside its limit it begins to push
     */
    Penalty penalty(Row.Meaning meaning, double price, double give, double soft) {
        double middle = (meaning.place().min() + meaning.place().max()) / 2;
        return new Penalty(
                multipliers.at(meaning.limit(), middle, mesh.layout().schedule()),
                easing.stiffness(meaning.limit()) * price / give,
                soft * price / give);
    }

    /** {@return the same, with a push of at most so many times the price} That bound grows with the stiffness. */
    Penalty bounded(Row.Meaning meaning, double price, double give, double soft, double most) {
        return penalty(meaning, price, give, soft).atMost(most * price * easing.stiffness(meaning.limit()));
    }
}

package org.volute.core;

import java.util.ArrayList;
import java.util.List;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.data.DataContext;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScale;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinatesProvider;

/** Time scales, frames and the Sun, in an Orekit context of our own so that a host's is left alone. Thread-safe. */
public final class Environment {
    /** The months, as yyyymm, at whose start TAI - UTC became 10 s, 11 s and so on (IERS Bulletin C). */
    private static final int[] LEAP_MONTHS = {
        197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
        198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    private final DataContext context;

    private Environment(DataContext context) {
        this.context = context;
    }

    /** {@return an environment that needs no data folder: built-in leap seconds and Orekit's analytical Sun} */
    public static Environment builtIn() {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getTimeScales().addUTCTAIOffsetsLoader(Environment::leapSeconds);
        return new Environment(context);
    }

    private static List<OffsetModel> leapSeconds() {
        List<OffsetModel> offsets = new ArrayList<>();
        for (int month : LEAP_MONTHS) {
            offsets.add(new OffsetModel(new DateComponents(month / 100, month % 100, 1), 10 + offsets.size()));
        }
        return offsets;
    }

    /** {@return the Orekit context} */
    public DataContext context() {
        return context;
    }

    /** {@return Coordinated Universal Time} */
    public TimeScale utc() {
        return context.getTimeScales().getUTC();
    }

    /** {@return the inertial frame of the axes, for a problem that starts at the epoch} */
    public Frame frame(Axes axes, AbsoluteDate epoch) {
        Frame eme2000 = context.getFrames().getEME2000();
        return axes == Axes.EME2000
                ? eme2000
                : context.getFrames().getTOD(IERSConventions.IERS_1996, true).getFrozenFrame(eme2000, epoch, "TOD");
    }

    /** {@return the position of the Sun} */
    public PVCoordinatesProvider sun() {
        return new AnalyticalSolarPositionProvider(context);
    }

    /** {@return where the leap seconds, the Sun and the Earth's orientation come from, one sentence each} */
    public List<String> sources() {
        return List.of("Leap seconds: built in", "Sun: Orekit's analytical model", "Earth orientation: none");
    }
}

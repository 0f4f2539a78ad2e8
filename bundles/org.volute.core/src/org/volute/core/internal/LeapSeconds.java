package org.volute.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;

/** The leap seconds that ship with Volute. Orekit itself knows only the offsets before 1972. */
public final class LeapSeconds {
    /** The months, as yyyymm, at whose start TAI - UTC became 10 s, 11 s and so on (IERS Bulletin C). */
    private static final int[] MONTHS = {
        197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
        198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    private LeapSeconds() {}

    /** {@return the offsets from 1972 on, oldest first, in a new list} */
    public static List<OffsetModel> builtIn() {
        List<OffsetModel> offsets = new ArrayList<>();
        for (int month : MONTHS) {
            offsets.add(new OffsetModel(new DateComponents(month / 100, month % 100, 1), 10 + offsets.size()));
        }
        return offsets;
    }
}

package org.volute.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.osgi.framework.FrameworkUtil;
import org.volute.ui.internal.Ids;

/**
 * A ready scenario from the bundle's missions folder.
 *
 * @param stem the file's name without its extension
 * @param title the name in the list
 * @param description what it is, in a sentence or two
 */
record Mission(String stem, String title, String description) {
    private static final String PAPER = " A case of Leomanni et al., \"Optimal Low-Thrust Orbit Transfers Made Easy\".";
    private static final String GTO = "1200 kg with 312 mN, from a GTO inclined at 28.5°";
    private static final String LEO = "1000 kg with 1.445 N, from 500 km at 28.5°";

    static final List<Mission> ALL = List.of(
            new Mission("gto-geo-time", "GTO to GEO, minimum time", GTO + "." + PAPER),
            new Mission("gto-geo-fuel", "GTO to GEO, minimum fuel", GTO + ", in 129.4 days." + PAPER),
            new Mission("gto-geo-mixed", "GTO to GEO, time and fuel", GTO + "; a day counts as a kilogram." + PAPER),
            new Mission("leo-geo-time", "LEO to GEO, minimum time", LEO + "." + PAPER),
            new Mission("leo-geo-fuel", "LEO to GEO, minimum fuel", LEO + ", in 76.7 days." + PAPER),
            new Mission(
                    "electric-gto-geo",
                    "All-electric GTO to GEO",
                    "2500 kg with two Hall thrusters, 560 mN in all, from a GTO inclined at 27°."),
            new Mission(
                    "geo-slot",
                    "From launch into a GEO slot",
                    "The same spacecraft, from a launcher's GTO to 19.2° east. Volute finds the number of turns."),
            new Mission(
                    "comsat-operations",
                    "Communications satellite, within its limits",
                    "The same transfer, with shortest burns, margins round eclipses, a weekly outage and 100° an hour."),
            new Mission(
                    "geo-relocation",
                    "GEO relocation",
                    "2000 kg with 80 mN, 30° east in 30 days. Twice the time takes half the fuel."),
            new Mission(
                    "constellation-raising",
                    "Constellation raising",
                    "300 kg with 70 mN, from 420 km to its shell at 550 km and 53°. The node is free."),
            new Mission(
                    "drifting-plane",
                    "Deployment into a drifting plane",
                    "260 kg with 120 mN, from 410 to 700 km. Waiting low gains a plane 4° to the west for no more fuel."),
            new Mission(
                    "smallsat-operations",
                    "Small satellite, within its limits",
                    "The same spacecraft, firing for 40 % of each orbit in burns of 5 to 30 minutes."),
            new Mission(
                    "frozen-sun-synchronous",
                    "Frozen sun-synchronous orbit",
                    "150 kg with 30 mN, from 525 to 600 km at 22:30 local time. Only mean elements can say \"frozen\"."),
            new Mission(
                    "leo-disposal",
                    "Disposal from LEO",
                    "260 kg with 60 mN, from 550 km to a perigee below 300 km, with the apogee free."),
            new Mission(
                    "geo-disposal",
                    "Disposal from GEO",
                    "2000 kg with 80 mN, to a circular graveyard orbit 300 km higher, on the least fuel in a week."));

    /** {@return the scenario file} */
    byte[] content() throws IOException {
        try (InputStream in = FrameworkUtil.getBundle(Mission.class)
                .getEntry("missions/" + stem + "." + Ids.EXTENSION)
                .openStream()) {
            return in.readAllBytes();
        }
    }
}

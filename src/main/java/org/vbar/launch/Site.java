package org.vbar.launch;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Ellipsoid;

/**
 * A launch pad, on the surface of the body's ellipsoid.
 *
 * @param latitude geodetic
 * @param longitude east
 */
public record Site(String name, double latitude, double longitude) {
    /** By the name that a scenario uses. A spaceport's name stands for one of its pads. */
    public static final Map<String, Site> KNOWN = known();

    /** Where the lunar modules stood, from the Lunar Reconnaissance Orbiter's images. */
    public static final Map<String, Site> LUNAR = lunar();

    private static Map<String, Site> lunar() {
        Map<String, Site> sites = new LinkedHashMap<>();
        add(sites, "Apollo 11", 0.674, 23.473);
        add(sites, "Apollo 12", -3.013, -23.422);
        add(sites, "Apollo 14", -3.646, -17.472);
        add(sites, "Apollo 15", 26.132, 3.633);
        add(sites, "Apollo 16", -8.973, 15.501);
        add(sites, "Apollo 17", 20.191, 30.772);
        return Collections.unmodifiableMap(sites);
    }

    private static Map<String, Site> known() {
        Map<String, Site> sites = new LinkedHashMap<>();
        add(sites, "Kennedy", 28.6083, -80.6041);
        add(sites, "LC-39A", 28.6083, -80.6041);
        add(sites, "LC-39B", 28.627, -80.621);
        add(sites, "Cape Canaveral", 28.562, -80.577);
        add(sites, "SLC-40", 28.562, -80.577);
        add(sites, "SLC-41", 28.583, -80.583);
        add(sites, "LC-19", 28.5069, -80.5542);
        add(sites, "Vandenberg", 34.632, -120.611);
        add(sites, "Wallops", 37.834, -75.488);
        add(sites, "Starbase", 25.997, -97.155);
        add(sites, "Kodiak", 57.435, -152.340);
        add(sites, "Kourou", 5.239, -52.768);
        add(sites, "Alcantara", -2.317, -44.368);
        add(sites, "Baikonur", 45.996, 63.564);
        add(sites, "Plesetsk", 62.927, 40.457);
        add(sites, "Vostochny", 51.884, 128.334);
        add(sites, "Jiuquan", 40.958, 100.291);
        add(sites, "Wenchang", 19.614, 110.951);
        add(sites, "Xichang", 28.246, 102.027);
        add(sites, "Taiyuan", 38.849, 111.608);
        add(sites, "Tanegashima", 30.401, 130.975);
        add(sites, "Naro", 34.432, 127.535);
        add(sites, "Sriharikota", 13.720, 80.230);
        add(sites, "Mahia", -39.261, 177.865);
        return Collections.unmodifiableMap(sites);
    }

    private static void add(Map<String, Site> sites, String name, double north, double east) {
        sites.put(name, new Site(name, Math.toRadians(north), Math.toRadians(east)));
    }

    /** In the body's own axes. Seen from the Earth's centre, it is up to 0.19 deg nearer the equator than on the map. */
    Vector3D position(CentralBody body) {
        return new Ellipsoid(body).point(latitude, longitude, 0);
    }
}

package org.intergreen.site;

import java.util.List;

/**
 * Where the site lies in a SUMO network.
 *
 * @param tls the traffic light's id
 * @param links for each group, the link indices that it drives
 * @param permissiveLinks for each group, links that another group drives but that may also go, giving way, on this
 *     one's green
 * @param lanes for each site lane, the SUMO lanes (not the internal ones) that make it up, in the direction of travel;
 *     for a crossing, the crossing's own lane
 */
public record SumoMapping(
        String tls, List<List<Integer>> links, List<List<Integer>> permissiveLinks, List<List<String>> lanes) {

    public SumoMapping {
        links = links.stream().map(List::copyOf).toList();
        permissiveLinks = permissiveLinks.stream().map(List::copyOf).toList();
        lanes = lanes.stream().map(List::copyOf).toList();
    }
}

package tourlens.model;

/** What the stops' positions mean. */
public enum Surface {
    EARTH,
    PLANE,
    /** The stops have no positions, only travel times. */
    NONE
}

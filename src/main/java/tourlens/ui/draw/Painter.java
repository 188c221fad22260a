package tourlens.ui.draw;

/** A picture of any size. One that is built from immutable values may be painted on any thread. */
@FunctionalInterface
public interface Painter {
    void paint(Pen pen, double width, double height);
}

"""What is known of a hot-rolled shape before and after its geometry is worked, over arrays, in mm."""

from typing import NamedTuple

from steelsieve.catalog.polygons import Floats


class Outline(NamedTuple):
    """r is the root radius of an open section, or the outside corner radius of an RHS.

    A built-up section has the outline of one component.
    """

    d: Floats
    b: Floats
    tf: Floats
    tw: Floats
    r: Floats
    r2: Floats  # at the toes
    slope: Floats  # of a taper flange, in degrees
    b2: Floats  # of the bottom flange
    tf2: Floats
    gap: Floats  # between components back to back; between the centroids of laced or battened ones
    pitch: Floats  # of a thread


class Properties(NamedTuple):
    """About principal axes. A shape leaves out what symmetry settles, and None takes its symmetric value."""

    Ag: Floats
    Ix: Floats
    Iy: Floats
    Sx: Floats
    Sy: Floats
    J: Floats
    Iw: Floats | float
    C: Floats  # torque over the greatest elastic shear stress
    xL: Floats  # to the centroid from the left edge: the back of a channel's web, or an angle's heel
    x0: Floats | float = 0.0  # to the shear centre from the centroid, towards that edge
    y0: Floats | float = 0.0  # the same, towards the top
    beta_x: Floats | float = 0.0  # with the top in compression
    omega: Floats | float = 0.0  # the greatest normalised sectorial coordinate
    Icy_share: Floats | float = 0.5  # the top flange's share of Iy
    theta: Floats | float = 0.0  # from an angle's short leg to its major axis
    c_long: Floats | float = 0.0  # to one angle's centroid from the back of its long leg
    c_short: Floats | float = 0.0
    yT: Floats | None = None  # to the centroid from the top
    Zx: Floats | None = None  # the smaller
    Zy: Floats | None = None
    In: Floats | None = None  # about an axis parallel to an angle's short leg
    Ip: Floats | None = None
    r_single: Floats | None = None  # one component's least radius of gyration
    tension_area: Floats | None = None
    width: Floats | None = None  # overall

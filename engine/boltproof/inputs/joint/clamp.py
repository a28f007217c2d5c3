"""What the bolt clamps."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from boltproof.inputs.joint import kinds as k
from boltproof.inputs.joint.kinds import items, optional
from boltproof.inputs.reading.fields import Flag, OneOrMany, Section, Text, choice
from boltproof.inputs.reading.scalars import Scalar

Resilience = Annotated[float | None, Scalar("number", "mm/N", above=0)]
_FITS = choice("normal | medium", later=("close | fine", "loose | coarse"))
_KINDS = choice("plate", "washer", "elastic-washer", later=("packing | pack | filler | shim",))
_HOLES = choice(
    "normal", "oversized | oversize", "short-slot-across", "long-slot-across", "short-slot-along", "long-slot-along"
)


class Part(Section):
    name: Text = optional("Part name", "A label for the report.", "cover")
    material: Text = optional("Material", "A name from the pack's material table.", "St 50-2")
    thickness: k.Length = optional("Thickness", "Along the bolt.", "25 mm")
    kind: Annotated[str | None, _KINDS] = optional(
        "Kind of part",
        "A plate unless stated. An elastic washer is a spring under the head or nut. A packing only fills a gap.",
        "plate",
    )
    standard: Text = optional("Washer standard", "Makes the part a plain washer of that standard's sizes.", "ISO 7089")
    outer_diameter: k.Length = optional("Washer diameter", "Outer diameter of a washer.", "20 mm")
    inner_diameter: k.Length = optional("Washer bore", "Inner diameter of a washer.", "10.5 mm")
    stiffness: Annotated[float | None, Scalar("number", "N/mm", above=0)] = optional(
        "Spring rate", "Of an elastic washer.", "50000 N/mm"
    )
    modulus: k.Stress = optional("Modulus", "Young's modulus, in place of the material's.", "210 GPa")
    limit_pressure: k.Stress = optional("Limiting surface pressure", "In place of the material's.", "420 MPa")
    expansion: k.Expansion = optional("Expansion", "Coefficient of thermal expansion.", "11.5e-6 1/K")
    end_distance: k.Length = optional("End distance", "From a hole's centre to the end, along the load (e1).", "40 mm")
    edge_distance: k.Length = optional(
        "Edge distance", "From a hole's centre to the nearest edge; beside an end distance, across the load.", "35 mm"
    )
    yield_strength: k.Stress = optional("Part yield strength", "In place of the material's.", "355 MPa")
    tensile_strength: k.Stress = optional("Part tensile strength", "In place of the material's.", "490 MPa")
    shear_strength: k.Stress = optional("Part shear strength", "The ultimate one of its material (Fsu).", "260 MPa")
    bearing_strength: k.Stress = optional("Bearing strength", "The ultimate one in the hole (Fbru).", "850 MPa")
    bearing_yield: k.Stress = optional("Bearing yield strength", "In the hole (Fbry).", "650 MPa")

    @model_validator(mode="before")
    @classmethod
    def _washer_by_standard(cls, raw: Any) -> Any:
        is_named = isinstance(raw, dict) and raw.get("standard") and not raw.get("kind")
        return raw | {"kind": "washer"} if is_named else raw

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        k.smaller(self, "inner_diameter", "outer_diameter")
        k.smaller(self, "yield_strength", "tensile_strength", or_equal=True)
        k.smaller(self, "shear_strength", "tensile_strength")
        k.smaller(self, "bearing_yield", "bearing_strength", or_equal=True)
        return self


class Eccentric(Section):
    bolt_offset: k.Offset = optional(
        "Bolt offset", "From the clamped body's axis to the bolt; positive on the side of the load (ssym).", "-1.7 mm"
    )
    load_offset: k.LengthOrZero = optional(
        "Load offset", "From the clamped body's axis to the load's line (a).", "24 mm"
    )
    edge_distance: k.Length = optional(
        "Edge distance", "From the clamped body's axis to the edge that opens (u).", "13.8 mm"
    )
    interface_area: k.Area = optional("Interface area", "Without the hole (AD).", "843 mm^2")
    interface_inertia: Annotated[float | None, Scalar("number", "mm^4", above=0)] = optional(
        "Interface second moment", "Second moment of area of the interface (IBT).", "109875 mm^4"
    )
    interface_width: k.Length = optional("Interface width", "In the plane of bending (cT).", "33 mm")
    sleeve_breadth: k.Length = optional("Sleeve breadth", "Across the plane of bending (b).", "51.3 mm")


class Clamp(Section):
    parts: Annotated[list[Part], OneOrMany] = items(
        "Clamped parts", "From the head to the nut, washers included. A tapped part and a gasket are not listed here."
    )
    outer_diameter: k.Length = optional(
        "Outer diameter", "Of the clamped material around one bolt, at the interface.", "50 mm"
    )
    hole_diameter: k.Length = optional(
        "Hole diameter", "Or a slot's width. Defaults to the pack's usual series.", "11 mm"
    )
    hole_fit: Annotated[str | None, _FITS] = optional(
        "Hole fit", "The series of clearance hole, in place of its diameter.", "normal"
    )
    hole: Annotated[str | None, _HOLES] = optional(
        "Kind of hole", "Normal unless stated. A slot runs across the load or along it.", "normal"
    )
    countersink_depth: k.Length = optional("Countersink depth", "In the part under a countersunk head.", "8 mm")
    chamfer_diameter: k.Length = optional("Chamfer diameter", "Of the hole where the head or nut bears.", "11.5 mm")
    seat_angle: Annotated[float | None, Scalar("number", "deg", least=0)] = optional(
        "Tilt of the seat", "How far the faces under head and nut are out of square with the bolt, together.", "0.2 deg"
    )
    roughness: k.Rz = optional("Roughness", "Rz of the faces in contact.", "12.5 um")
    embedding: k.Microns = optional("Embedding", "Total settling of all faces, in place of the table's.", "11 um")
    interface_friction: k.Share = optional("Interface friction", "Lowest static friction between the parts.", "0.15")
    surface_class: Annotated[str | None, choice("A", "B", "C", "D")] = optional(
        "Class of friction surface", "To EN 1090-2, in place of a tested friction.", "B"
    )
    faying_surface: Annotated[str | None, choice("bare-clean", "other", "tested")] = optional(
        "Faying surfaces", "Bare, clean metal; any other; or surfaces whose friction was tested.", "other"
    )
    relies_on_friction: Flag = optional("Relies on friction", "The parts must not slip under their load.", "no")
    relaxation: Annotated[float | None, Scalar("number", least=0, most=1)] = optional(
        "Relaxation", "Share of the preload that is lost soon after tightening, from a test.", "5 %"
    )
    creep_loss: k.Force = optional("Creep loss", "Preload that creep takes from one bolt over its life.", "500 N")
    slip_planes: k.Count = optional("Slip planes", "Interfaces that carry the transverse load.", "1")
    friction_radius: k.Length = optional(
        "Friction radius", "Lever of the friction that holds a torque about one bolt.", "15 mm"
    )
    load_introduction: k.Share = optional(
        "Load introduction factor", "Share of the clamp length that the load relieves (n).", "0.5"
    )
    load_factor: k.Share = optional("Load factor", "Share of the axial load that reaches the bolt, if known.", "0.2")
    bolt_resilience: Resilience = optional(
        "Bolt resilience", "Stretch for each unit of force (δS), from a test or a model.", "2.95e-6 mm/N"
    )
    parts_resilience: Resilience = optional(
        "Resilience of the parts", "Shortening for each unit of force (δP), from a test or a model.", "0.36e-6 mm/N"
    )
    bolt_circle: k.Length = optional("Bolt circle", "Diameter through the bolts' centres.", "240 mm")
    sealed_diameter: k.Length = optional(
        "Sealed diameter", "On which the pressure acts, where there is no gasket.", "160 mm"
    )
    sealing_area: Annotated[float | None, Scalar("number", "mm^2", least=0)] = optional(
        "Sealing area", "Of the faces that seal metal on metal, for one bolt; 0 where an O-ring seals.", "400 mm^2"
    )
    allowable_bearing: k.Stress = optional("Allowable bearing stress", "In the hole of a fitted bolt.", "280 MPa")
    support_diameter: k.Length = optional("Support diameter", "Of the body that sets the cone's angle (DA').", "87 mm")
    cone: Annotated[str | None, choice("through", "tapped")] = optional(
        "Cone model", "Two cones (through) or one (tapped). Defaults to the kind of joint.", "through"
    )
    cone_diameter: k.Length = optional(
        "Cone diameter", "Where the cone starts, in place of the mean bearing diameter.", "21 mm"
    )
    joint_type: Annotated[str | None, choice("SV1", "SV2", "SV3", "SV4", "SV5", "SV6")] = optional(
        "Joint type", "Row of the load introduction table of VDI 2230.", "SV1"
    )
    load_distance: k.LengthOrZero = optional(
        "Load distance", "From the preloaded area to where the load enters (ak).", "5 mm"
    )
    connector_length: k.LengthOrZero = optional("Connector length", "Length of the connecting body (lA).", "0 mm")
    height: k.Length = optional("Joint height", "Height to which the load distance is related (h).", "40 mm")
    eccentric: Eccentric | None = optional("Eccentricity", "For a joint that is clamped or loaded off its axis.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        k.only_one(self, "hole_diameter", "hole_fit")
        k.smaller(self, "hole_diameter", "outer_diameter")
        return self

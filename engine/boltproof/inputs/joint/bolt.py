"""The bolt, and the nut or tapped part that holds it."""

from typing import Annotated, Self

from pydantic import model_validator

from boltproof.inputs.joint import kinds as k
from boltproof.inputs.joint.kinds import items, optional
from boltproof.inputs.reading.fields import Flag, OneOrMany, Section, Text, choice

_HEADS = choice(
    "hex | hexagon | hex head",
    "socket | socket head | allen | SHCS | ISO 4762 | DIN 912",
    "flange | flanged | hex flange",
    "stud | stud bolt",
    later=("heavy-hex", "countersunk | CSK | ISO 10642", "button | button head | ISO 7380"),
)

_NUT_STYLES = choice("1 | hex | regular", "2 | high", "thin | jam", "heavy-hex", "flange | flanged")


class ShankSection(Section):
    length: k.Length = optional("Section length", "Length of this part of the shank.", "30 mm")
    diameter: k.Length = optional("Section diameter", "Diameter of this part of the shank.", "8 mm")


class Bolt(Section):
    thread: Text = optional("Thread", "Designation, such as M10, M12x1.25, 3/4-10 UNC or 1/2 BSW.", "M10")
    grade: Text = optional("Grade", "Property class or material, such as 8.8, A2-70 or A193 B7.", "8.8")
    head: Annotated[str | None, _HEADS] = optional("Head", "The kind of head; a stud has a nut at each end.", "hex")
    count: k.Count = optional("Number of bolts", "How many equal bolts share the load.", "8")
    length: k.Length = optional("Bolt length", "From under the head to the tip.", "70 mm")
    shank_length: k.LengthOrZero = optional("Plain shank", "Unthreaded length at the nominal diameter.", "44 mm")
    sections: Annotated[list[ShankSection], OneOrMany] = items(
        "Shank sections", "The shank's steps from the head, for a waisted bolt. The rest of the clamp length is thread."
    )
    bore: k.Length = optional("Bore", "Diameter of the hole through a hollow bolt.", "4 mm")
    bearing_diameter: k.Length = optional(
        "Head bearing diameter", "Outer diameter of the face under the head.", "14.6 mm"
    )
    across_flats: k.Length = optional(
        "Width across flats", "Spanner size; for a socket screw, the head's diameter.", "16 mm"
    )
    root_area: k.Area = optional(
        "Root area", "Section of one bolt at the thread's root, in place of the table's.", "52.3 mm^2"
    )
    yield_strength: k.Stress = optional(
        "Bolt yield strength", "At room temperature, in place of the grade's.", "640 MPa"
    )
    tensile_strength: k.Stress = optional("Bolt tensile strength", "In place of the grade's.", "800 MPa")
    shear_strength: k.Stress = optional("Bolt shear strength", "The ultimate one of its material (Fsu).", "655 MPa")
    rated_tension: k.Force = optional("Rated tension", "Ultimate tensile load in the bolt's specification.", "67 kN")
    rated_yield: k.Force = optional("Rated yield load", "Tensile yield load in the bolt's specification.", "50 kN")
    rated_shear: k.Force = optional(
        "Rated shear", "Ultimate load of the shank in one shear plane: half a double-shear rating.", "46 kN"
    )
    yield_harmless: Flag = optional(
        "Yielding is harmless", "Some yielding of the bolt harms neither the joint's function nor its life.", "no"
    )
    shear_plane: Annotated[str | None, choice("thread | threads", "shank | body")] = optional(
        "In the shear plane", "The part of the bolt that is sheared; the thread unless stated.", "thread"
    )
    cut_thread: Flag = optional("Cut thread", "The thread is cut into a round bar, as on an anchor bolt.", "no")
    modulus: k.Stress = optional("Bolt modulus", "Young's modulus at room temperature.", "210 GPa")
    expansion: k.Expansion = optional("Bolt expansion", "Coefficient of thermal expansion.", "11.5e-6 1/K")
    endurance_amplitude: k.Stress = optional(
        "Endurance amplitude", "A tested fatigue limit, in place of the pack's.", "50 MPa"
    )
    rolled: Annotated[str | None, choice("before-heat-treatment", "after-heat-treatment")] = optional(
        "Thread rolled", "When the thread was rolled.", "before-heat-treatment"
    )
    hot_dip_galvanised: Flag = optional("Hot-dip galvanised", "Hot-dip zinc lowers the fatigue limit.", "no")
    heat_resisting: Flag = optional("Heat-resisting steel", "Whether the bolt is made for hot service.", "no")
    steelwork: Flag = optional("Steelwork bolt", "A high-strength bolt that is preloaded in a steel structure.", "no")
    fitted: Flag = optional("Fitted bolt", "The shank fills its hole and carries the transverse load in shear.", "no")
    fitted_diameter: k.Length = optional("Fitted shank diameter", "Diameter of a fitted bolt's shank.", "11 mm")
    turned_under_load: Flag = optional("Turned under load", "The bolt is turned while it carries its load.", "no")
    allowable_shear: k.Stress = optional("Allowable shear stress", "For a fitted bolt's shank.", "200 MPa")
    allowable_ambient: k.Stress = optional(
        "Bolt allowable, ambient", "Design stress from your copy of the code.", "172 MPa"
    )
    max_assembly_stress: k.Stress = optional(
        "Highest assembly stress", "Most bolt stress allowed at bolt-up.", "507 MPa"
    )
    min_assembly_stress: k.Stress = optional(
        "Lowest assembly stress", "Least bolt stress allowed at bolt-up.", "241 MPa"
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.sections:
            k.only_one(self, "sections", "shank_length")
        k.smaller(self, "shank_length", "length")
        k.smaller(self, "yield_strength", "tensile_strength", or_equal=True)
        k.smaller(self, "shear_strength", "tensile_strength")
        k.smaller(self, "rated_yield", "rated_tension", or_equal=True)
        k.smaller(self, "min_assembly_stress", "max_assembly_stress", or_equal=True)
        return self


class Nut(Section):
    grade: Text = optional("Nut grade", "Property class or grade, such as 10, 04, A2-70, SAE 8 or A194 2H.", "10")
    style: Annotated[str | None, _NUT_STYLES] = optional(
        "Nut style", "1 is the regular hexagon nut, and 2 the high one.", "1"
    )
    bearing_diameter: k.Length = optional("Nut bearing diameter", "Defaults to a standard nut's.", "14.6 mm")
    height: k.Length = optional("Nut height", "Length of thread in the nut.", "8.4 mm")
    material: Text = optional("Nut material", "Where the nut is not of steel that matches the bolt.", "St 50-2")
    yield_strength: k.Stress = optional("Nut yield strength", "In place of the material's.", "295 MPa")
    rated_tension: k.Force = optional("Nut rated tension", "Ultimate axial load in the nut's specification.", "67 kN")


class Tapped(Section):
    material: Text = optional("Tapped material", "Material of the part that holds the thread.", "St 50-2")
    engagement: k.Length = optional("Thread engagement", "Length of the bolt's thread inside the tapped part.", "15 mm")
    modulus: k.Stress = optional("Tapped part modulus", "In place of the material's.", "205 GPa")
    yield_strength: k.Stress = optional("Tapped part yield strength", "In place of the material's.", "295 MPa")
    tensile_strength: k.Stress = optional("Tapped part tensile strength", "In place of the material's.", "470 MPa")
    shear_strength: k.Stress = optional("Tapped part shear strength", "In place of the material's.", "380 MPa")
    rated_tension: k.Force = optional(
        "Insert rated tension", "The lower of an insert's ultimate loads: its own thread, and pull-out.", "40 kN"
    )
    outer_diameter: k.Length = optional("Boss diameter", "Outer diameter of a thin boss around the thread.", "25 mm")
    thread_depth: k.Length = optional("Thread depth", "Of the full thread in a blind hole, from the face.", "20 mm")
    hole_depth: k.Length = optional("Hole depth", "Of a blind hole at its full diameter, from the face.", "26 mm")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        k.smaller(self, "thread_depth", "hole_depth", or_equal=True)
        return self

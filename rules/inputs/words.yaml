# The words of registers, as-built records and torque-angle curves, in English, Turkish and German.
# Letter case, accents, spaces and punctuation do not matter. No native speaker has reviewed the lists.

# The usual headers for a field. "boltproof columns" drafts a mapping from them; none is read without that mapping.
fields:
  id:
    en: [joint tag, joint id, joint no, joint number, flange tag, flange id, flange no, flange number, joint, tag, tag no,
         tag number, connection, connection id, id no]
    tr: [bağlantı no, bağlantı kodu, bağlantı, flanş no, flanş etiketi, etiket, etiket no]
    de: [verbindung, verbindungsnummer, verbindung nr, verbindungs nr, flansch nr, flanschnummer, kennzeichen, kks,
         schraubstelle]
  title: {en: [description, designation], tr: [tanım, tanımı], de: [bezeichnung, beschreibung, benennung]}
  revision: {en: [rev], tr: [revizyon], de: [änderungsstand]}
  project: {tr: [proje], de: [projekt]}
  equipment:
    en: [equipment no, equipment tag, line, line no, line number]
    tr: [ekipman, ekipman no, hat, hat no]
    de: [apparat, leitung, leitungs nr, rohrleitung, leitungsnummer]
  drawing:
    en: [dwg, dwg no, drawing no, iso dwg, iso, iso no, isometric]
    tr: [çizim, çizim no, resim no, izometri]
    de: [zeichnung, zeichnungs nr, zeichnungsnummer, isometrie]
  notes:
    en: [remarks, remark, comments, comment, note]
    tr: [açıklama, açıklamalar, not, notlar]
    de: [bemerkung, bemerkungen, kommentar, anmerkung]
  locking: {en: [locking device], tr: [emniyet elemanı], de: [sicherung, schraubensicherung]}
  bolt.thread:
    en: [thread, thread size, bolt size, bolt dia, bolt diameter, stud size, stud dia, stud diameter, screw size]
    tr: [vida, diş, cıvata çapı, cıvata ölçüsü, cıvata ebadı, saplama çapı, saplama ölçüsü]
    de: [gewinde, gewindegröße, schraubengröße, schraubendurchmesser, bolzengröße, abmessung]
  bolt.grade:
    en: [grade, bolt grade, stud grade, property class, strength class, bolt class, bolt material, bolt matl, bolt mat,
         stud material, stud matl, bolt spec]
    tr: [kalite, cıvata kalitesi, kalite sınıfı, mukavemet sınıfı, cıvata malzemesi, saplama malzemesi, cıvata sınıfı]
    de: [festigkeitsklasse, festigkeit, güte, schraubengüte, fk, schraubenwerkstoff, bolzenwerkstoff]
  bolt.head: {en: [head, head type], tr: [cıvata başı, baş tipi], de: [kopf, kopfform]}
  bolt.count:
    en: [qty, quantity, bolt qty, stud qty, no of bolts, number of bolts, no of studs, number of studs, bolts, studs,
         "# of bolts", "# of studs"]
    tr: [adet, cıvata sayısı, cıvata adedi, saplama sayısı, saplama adedi]
    de: [anzahl, schraubenanzahl, anzahl schrauben, schraubenzahl, stück, stückzahl]
  bolt.length:
    en: [length, stud length, screw length]
    tr: [boy, uzunluk, cıvata boyu, cıvata uzunluğu, saplama boyu]
    de: [länge, schraubenlänge, bolzenlänge]
  bolt.shank_length: {en: [shank, plain shank, shank length], tr: [şaft boyu, şaft uzunluğu], de: [schaftlänge]}
  nut.grade:
    en: [nut, nut grade, nut class, nut material, nut matl, nut mat, nut spec]
    tr: [somun, somun kalitesi, somun sınıfı, somun malzemesi]
    de: [mutter, muttergüte, mutterwerkstoff, mutternwerkstoff, festigkeitsklasse mutter]
  tapped.engagement: {en: [engagement, thread engagement], tr: [vidalama derinliği], de: [einschraubtiefe]}
  clamp.parts.1.material: {en: [material, matl, part material], tr: [malzeme, parça malzemesi], de: [werkstoff]}
  clamp.parts.2.material: {en: [material 2], tr: [malzeme 2], de: [werkstoff 2]}
  clamp.parts.1.thickness:
    en: [thickness, thickness 1, plate thickness, cover thickness]
    tr: [kalınlık, kalınlık 1, parça kalınlığı]
    de: [dicke, dicke 1, plattendicke]
  clamp.parts.2.thickness: {en: [thickness 2], tr: [kalınlık 2], de: [dicke 2]}
  clamp.outer_diameter: {en: [outer diameter], tr: [dış çap], de: [außendurchmesser]}
  clamp.hole_diameter: {en: [hole, hole diameter, hole dia], tr: [delik çapı, geçiş deliği çapı], de: [bohrung, lochdurchmesser]}
  clamp.bolt_circle: {en: [bolt circle, pcd, bcd], tr: [delik dairesi, delik dairesi çapı], de: [lochkreis, teilkreis]}
  clamp.roughness: {en: [roughness, rz], tr: [pürüzlülük, yüzey pürüzlülüğü], de: [rautiefe, rauheit]}
  gasket.type:
    en: [gasket, gasket material, gasket matl]
    tr: [conta, conta tipi, conta türü, conta malzemesi]
    de: [dichtung, dichtungstyp, dichtungsart, dichtungswerkstoff]
  gasket.thickness: {en: [gasket thk], tr: [conta kalınlığı], de: [dichtungsdicke]}
  flange.standard: {en: [flange designation], tr: [flanş], de: [flansch]}
  flange.material: {en: [flange matl, flange mat], tr: [flanş malzemesi], de: [flanschwerkstoff, flanschmaterial]}
  tightening.method:
    en: [method, bolting method]
    tr: [yöntem, sıkma yöntemi, sıkma metodu]
    de: [verfahren, anziehverfahren, anzugsverfahren]
  tightening.torque:
    en: [torque, target torque, required torque, specified torque, final torque, bolt torque, torque value]
    tr: [tork, tork değeri, hedef tork, sıkma torku, sıkma momenti, sıkma tork değeri]
    de: [drehmoment, anziehmoment, anzugsmoment, anziehdrehmoment, anzugsdrehmoment, soll drehmoment]
  tightening.lubricant:
    en: [lubricant, lube, lubrication]
    tr: [yağlayıcı, yağlama]
    de: [schmierstoff, schmiermittel, schmierung]
  tightening.nut_factor: {en: [nut factor, k factor], tr: [somun faktörü, tork katsayısı], de: [k faktor]}
  tightening.thread_friction:
    en: [thread friction, friction, friction coefficient]
    tr: [sürtünme katsayısı, vidanın sürtünme katsayısı]
    de: [reibungszahl, reibwert, gewindereibung, gewindereibungszahl]
  tightening.head_friction:
    en: [head friction]
    tr: [cıvata başının sürtünme katsayısı]
    de: [kopfreibung, kopfreibungszahl]
  loads.1.pressure:
    en: [pressure, press, design pressure, design press, des press]
    tr: [basınç, iç basınç, tasarım basıncı, dizayn basıncı]
    de: [druck, auslegungsdruck, berechnungsdruck]
  loads.1.temperature:
    en: [temperature, temp, design temperature, design temp, des temp]
    tr: [sıcaklık, tasarım sıcaklığı, dizayn sıcaklığı]
    de: [temperatur, auslegungstemperatur, berechnungstemperatur]
  loads.1.axial_per_bolt:
    en: [axial load, working load, load per bolt, axial load per bolt]
    tr: [eksenel kuvvet, eksenel yük, işletme kuvveti]
    de: [axialkraft, betriebskraft]
  loads.1.axial_per_bolt.max: {en: [highest load], tr: [en büyük yük], de: [höchstlast]}
  loads.1.transverse_per_bolt: {en: [transverse load, shear load], tr: [enine kuvvet, kesme kuvveti], de: [querkraft]}
  loads.1.residual_clamp:
    en: [residual clamp, required clamp load]
    tr: [gerekli sıkıştırma kuvveti, kalan ön gerilme kuvveti]
    de: [restklemmkraft, mindestklemmkraft]
  loads.1.cycles: {en: [cycles], tr: [yük tekrar sayısı], de: [lastwechsel, lastspiele]}

# The same for a register of parts, where a field also answers to its own name and title.
part fields:
  id:
    en: [part, part no, part number, part id, item no]
    tr: [parça, parça no, parça kodu]
    de: [teil, teilenummer, teile nr, sachnummer]
  loads.1.torque: {en: [torque], tr: [tork, burulma momenti, döndürme momenti], de: [drehmoment, torsionsmoment]}
  loads.1.power: {en: [power, motor power, rated power], tr: [güç, motor gücü], de: [leistung, motorleistung, nennleistung]}
  loads.1.speed: {en: [speed, rpm, motor speed, shaft speed], tr: [devir, devir sayısı], de: [drehzahl, nenndrehzahl]}
  loads.1.bending_moment: {en: [bending moment], tr: [eğilme momenti], de: [biegemoment]}
  loads.1.axial: {en: [axial load, axial force], tr: [eksenel kuvvet, eksenel yük], de: [axialkraft]}
  shaft.diameter: {en: [shaft dia], tr: [mil çapı], de: [wellendurchmesser]}

# Columns that together name a standard flange.
flange:
  size:
    en: [size, nps, dn, nb, flange size, line size, pipe size, nominal size]
    tr: [çap, anma çapı, ölçü, flanş çapı, flanş ölçüsü, boru çapı]
    de: [nennweite, größe, flanschgröße]
  rating:
    en: [rating, class, pn, flange rating, flange class, pressure class, pressure rating]
    tr: [sınıf, basınç sınıfı, anma basıncı]
    de: [druckstufe, nenndruck, druckklasse]
  facing:
    en: [facing, face, flange face, face type]
    tr: [yüzey, yüzey tipi, flanş yüzeyi]
    de: [dichtfläche, dichtflächenform, dichtleiste]

# Words in a cell, and the name that a draft offers for them. It offers none where a cell has the words of two names.
cells:
  tightening.method:
    torque-wrench: {en: [torque, torqued, torquing], tr: [tork, torklama], de: [drehmoment, drehmomentschlüssel]}
    hydraulic: {en: [tensioning, tensioner, tensioned], tr: [gerdirme], de: [spannzylinder, ziehend, vorspannen]}
    angle: {en: [angle, turn of nut], tr: [açı], de: [drehwinkel]}
    uncontrolled: {en: [impact, flogging, hand tight], tr: [darbeli], de: [schlagschrauber]}
  bolt.head:
    hex: {en: [hexagon], tr: [altıköşe], de: [sechskant]}
    socket: {en: [allen], tr: [imbus], de: [innensechskant]}
    stud: {en: [stud bolt], tr: [saplama], de: [gewindebolzen, stiftschraube]}
# A spiral-wound gasket is listed by its filler, so a draft offers its name without the winding's steel and the rings.
spiral: {en: [spw, swg, sw, spiral], de: [spiraldichtung]}
winding: {en: [ss, cs, l, ti, "304", "316", "321", "347", aisi, ir, or, cg, cgi, with, filled, filler, gasket]}

# The columns of an as-built record and of a curve.
bolt:
  en: [bolt, bolt no, bolt number, bolt id, bolt position, stud, stud no, stud number, position, pos]
  tr: [cıvata, cıvata no, cıvata numarası, saplama, saplama no, pozisyon]
  de: [schraube, schraube nr, schrauben nr, schraubennummer, bolzen, bolzen nr]
serial: {en: ["no", number, item, s/n], tr: [sıra, sıra no], de: [nr, nummer, lfd nr]}
torque:
  en: [torque, final torque, torque value, tightening torque, moment]
  tr: [tork, tork değeri, sıkma torku, sıkma momenti]
  de: [drehmoment, anziehmoment, anzugsmoment, anziehdrehmoment, anzugsdrehmoment]
angle: {en: [angle, rotation, turn, turn angle], tr: [açı, dönme açısı], de: [winkel, drehwinkel]}
measured:
  en: [measured, actual, achieved, applied, recorded, reading, as built, measured value, actual value]
  tr: [ölçülen, gerçekleşen, uygulanan, okunan, ölçüm, ölçülen değer]
  de: [ist, istwert, gemessen, gemessenes, gemessener, messwert]
# A header with one of these words is not the last measurement.
not measured:
  en: [target, required, specified, spec, nominal, set, setpoint, min, max, minimum, maximum, lower, upper, limit,
       tolerance, sequence, order, angle]
  tr: [hedef, istenen, gerekli, alt, üst, tolerans, açı]
  de: [soll, sollwert, sollmoment, solldrehmoment, vorgabe, toleranz, winkel, drehwinkel]
round: {en: [pass, round, stage, step], tr: [tur, kademe], de: [stufe, durchgang]}
outcome: {en: [result, deviation, difference], tr: [sonuç, sapma, fark], de: [ergebnis, abweichung, differenz]}
rejected: {en: [nok, not ok, fail, failed, rejected], tr: [uygun değil, red, ret], de: [nio]}

min: {en: [min, minimum, lowest, low, from], tr: [en az, en düşük, alt, asgari], de: [von, unten]}
max: {en: [max, maximum, highest, high, to], tr: [maks, maksimum, en çok, en yüksek, üst, azami], de: [bis, oben]}
unit: {en: [unit, units, uom], tr: [birim, birimi], de: [einheit, einheiten]}
pieces: {en: [pcs, pc, pieces, ea, each, "no", nos, "off", qty, x, cycles], tr: [adet, ad], de: [stk, stck, st, stück]}
not applicable: {en: [n/a, not applicable], tr: [yok, uygulanmaz], de: [entfällt, nicht zutreffend]}
total:
  en: [total, totals, subtotal, sub total, grand total, sum, average]
  tr: [toplam, genel toplam, ara toplam, ortalama]
  de: [summe, gesamt, gesamtsumme, zwischensumme, insgesamt, mittelwert]
# What may stand in a header's brackets and be no unit.
qualifiers:
  en: [min, max, nominal, nom, design, operating, target, required, per, bolt, total, approx, optional, static, dynamic,
       note, see, calculated]
  tr: [maks, tasarım, işletme, hedef, cıvata, başına, toplam]
  de: [soll, auslegung, betrieb, je, pro, schraube, gesamt]

# A header that ends with one of these is paperwork, whatever else it says: "Torqued by", "Inspection date".
paperwork:
  en: [date, by, remarks, remark, comments, comment, notes, status, signature, inspector, supervisor, technician, fitter,
       operator, witness, contractor, supplier, vendor, manufacturer, certificate, cert, photo, location, drawing, dwg]
  tr: [tarih, tarihi, açıklama, açıklamalar, notlar, durum, durumu, imza, eden, yapan, onaylayan, hazırlayan, sorumlu,
       sorumlusu, yüklenici, tedarikçi, denetçi]
  de: [datum, prüfdatum, montagedatum, bemerkung, bemerkungen, kommentar, anmerkung, unterschrift, prüfer, monteur,
       bearbeiter, hersteller, lieferant]
# A header that has only these words and those says nothing that a check could use: "Work order no".
harmless:
  en: ["no", nr, number, num, id, ref, reference, code, name, item, serial, s, n, sn, sl, sr, row, index, tag, area, zone, unit,
       plant, site, system, subsystem, sub, section, module, building, floor, level, deck, elevation, room, line, spool, iso,
       isometric, p, pid, sheet, page, doc, document, rev, description, note, service, fluid, work, order, wo, po, job,
       permit, package, pack, test pack, test pack no, test package, report, punch, priority, owner, client, customer, company, department, discipline, team,
       crew, shift, responsible, engineer, assembler, checked, approved, inspected, inspection, verified, signed, sign, "off",
       complete, completed, done, result, qa, qc, phase, asset, heat, batch, lot, stock, store, cost, centre, center, price,
       weight, tool, wrench, time, week, year, due, next, last, link, colour, color, paint, scaffold, insulation, access,
       criticality, position, pos, part no, part number, part name, foreman, project, equipment, from, to, of]
  tr: [sıra, numara, numarası, kod, kodu, ad, adı, isim, alan, bölge, bölüm, ünite, birim, tesis, saha, sistem, konum, yer, mahal,
       hat, servis, akışkan, iş, emri, not, tanım, kontrol, kontrolör, onay, sonuç, firma, ekip, vardiya, montajcı, ağırlık,
       proje, ekipman, çizim, resim, revizyon]
  de: [lfd, nummer, bereich, anlage, teilanlage, einheit, werk, ort, einbauort, standort, gebäude, ebene, leitung, auftrag,
       auftragsnummer, kostenstelle, firma, abteilung, schicht, geprüft, freigabe, ergebnis, hinweis, notiz, gewicht, werkzeug,
       projekt, zeichnung, bezeichnung, beschreibung, verantwortlich, charge]

months:
  en: [january, february, march, april, may, june, july, august, september, october, november, december]
  tr: [ocak, şubat, mart, nisan, mayıs, haziran, temmuz, ağustos, eylül, ekim, kasım, aralık]
  de: [januar, februar, märz, april, mai, juni, juli, august, september, oktober, november, dezember]

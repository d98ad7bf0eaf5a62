"""A network of sources, lines and capacitors as ngspice solves it: pi sections, with no code of our solver."""

import subprocess
from itertools import combinations, pairwise

import numpy as np
from scipy import signal

SECTION = 10  # km
RISE = 0.05  # seconds over which the sources rise from nothing


def netlist(network, fault, duration, probe, step):
    """An earth fault on a line. `probe` is the line whose first end is measured."""
    omega = 2 * np.pi * network.frequency
    cards = ["* reference"]

    def series(name, a, b, z1, z0):
        z1, mutual = complex(*z1), (complex(*z0) - complex(*z1)) / 3
        residual = "+".join(f"i(V{name}{p})" for p in "ABC")
        for p in "ABC":
            n = name + p
            cards.append(f"V{n} {a}{p} {n}1 0\nB{n} {n}1 {n}2 V={z1.real}*i(V{n})+{mutual.real}*({residual})")
            cards.append(f"L{n} {n}2 {b}{p} {(z1 + mutual).imag / omega}")
        for p, q in combinations("ABC", 2):
            cards.append(f"K{name}{p}{q} L{name}{p} L{name}{q} {mutual.imag / (z1 + mutual).imag}")

    def shunt(name, node, b1, b0):
        for p, q in ("AB", "BC", "CA"):
            cards.append(f"C{name}{p} {node}{p} 0 {b0 / omega}u")
            cards.append(f"C{name}{p}{q} {node}{p} {node}{q} {(b1 - b0) / 3 / omega}u")

    for name, s in network.sources.items():
        for k, p in enumerate("ABC"):
            wave = f"{s.pu * s.kv * 1e3 * (2 / 3) ** 0.5}*sin({omega}*time+({np.radians(s.angle - 120 * k)}))"
            cards.append(f"Be{name}{p} e{name}{p} 0 V={wave}*(1-cos(pi*min(time/{RISE},1)))/2")
        series(name, f"e{name}", s.bus, s.z1, s.z0)
    for name, line in network.lines.items():
        nodes = [f"{name}_{km}" for km in range(0, int(line.km), SECTION)] + [line.to]
        capacitor = next((c for c in network.capacitors.values() if (c.bus, c.to) == (line.start, name)), None)
        for p in "ABC":
            cards.append(f"Vct{name}{p} {line.start}{p} {f'cap{name}' if capacitor else nodes[0]}{p} 0")
            if capacitor:
                ends, mov = (f"cap{name}{p}", f"{nodes[0]}{p}"), capacitor.mov
                cards.append(f"Cs{name}{p} {' '.join(ends)} {1 / omega / capacitor.ohms}")
                law = f"{mov.ka * 1e3}*pwr(v({','.join(ends)})/{mov.kv * 1e3},{mov.exponent})"
                cards.append(f"Bmov{name}{p} {' '.join(ends)} I={law}")
        for k, (a, b) in enumerate(pairwise(nodes)):
            series(f"{name}s{k}", a, b, np.multiply(line.z1, SECTION), np.multiply(line.z0, SECTION))
            shunt(f"{name}a{k}", a, line.b1 * SECTION / 2, line.b0 * SECTION / 2)
            shunt(f"{name}b{k}", b, line.b1 * SECTION / 2, line.b0 * SECTION / 2)
    cards += [f"S{p} {fault.on}_{fault.km:g}{p} star strike 0 arc" for p in fault.type[:-1]]
    cards += [f"Rg star 0 {fault.rg}", f"Vstrike strike 0 PWL(0 0 {fault.at} 0 {fault.at + 1e-6} 1)"]
    cards.append(f".model arc SW(vt=0.5 ron={fault.rf} roff=1e9)")
    saved = " ".join([f"i(Vct{probe}{p})" for p in "ABC"] + [f"v({network.lines[probe].start}{p})" for p in "ABC"])
    cards += [".options method=gear abstol=1e-3 vntol=1e-1", f".save {saved}", ".control", "set num_threads=1"]
    cards += [f"tran {step} {duration} 0 {step} uic", f"wrdata out.txt {saved}", "quit", ".endc", ".end"]
    return "\n".join(cards) + "\n"


def solve(folder, network, fault, duration, probe, step=1 / 19200):
    """IA IB IC VA VB VC at 4800 samples a second, behind a merging unit's filter."""
    (folder / "case.cir").write_text(netlist(network, fault, duration, probe, step))
    subprocess.run(["ngspice", "-b", "case.cir"], cwd=folder, check=True, capture_output=True, timeout=240)
    table = np.loadtxt(folder / "out.txt")
    assert table[-1, 0] >= duration - 1e-6, "ngspice stopped early"
    times = np.arange(round(duration * 96000)) / 96000
    fine = [np.interp(times, table[:, 0], values) for values in table[:, 1::2].T]
    return signal.lfilter(*signal.butter(2, 1800, fs=96000), fine).T[::20]

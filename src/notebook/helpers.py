import base64 as _base64
import json as _json
import zlib as _zlib

import matplotlib.pyplot as plt
import numpy as np


class Record(dict):
    """A dictionary whose entries can also be read as attributes."""

    def __getattribute__(self, name):
        return self[name] if name in self else super().__getattribute__(name)

    __setattr__ = dict.__setitem__

    def __or__(self, other):
        return Record({**self, **other})

    def copy(self):
        return Record(self)


def _revive_number(fields):
    return np.float64(fields["number"]) if list(fields) == ["number"] and isinstance(fields["number"], str) else fields


def unpack(text):
    def revive(fields):
        if "ndarray" in fields:
            numbers = np.frombuffer(_base64.b64decode(fields["ndarray"]), fields["stored"])
            return numbers.astype(fields["type"]).reshape(_json.loads(f"[{fields['shape']}]"))
        if list(fields) == ["positions"]:
            return list(dict.values(fields["positions"]))
        return _revive_number(Record(fields))

    return _json.loads(_zlib.decompress(_base64.b64decode(text)), object_hook=revive)


COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"]
DASHES = {"solid": "-", "dash": "--", "dot": ":", "dashdot": "-."}


def draw_series(ax, series, x, colour, bottom):
    kind, role = series.get("kind", "line"), series.get("role")
    style = dict(color=colour, label=series.name if series.get("legend", True) else None)
    if kind == "heatmap":
        diverges = series.get("palette") == "diverging"
        reach = np.nanmax(np.abs(series.z))
        low, high = series.get("range", (-reach, reach) if diverges else (None, None))
        cells = ax.pcolormesh(x, series.y, series.z, shading="nearest", vmin=low, vmax=high, cmap="RdBu_r" if diverges else "viridis")
        ax.figure.colorbar(cells, ax=ax, label=series.name)
    elif kind == "rose":
        ax.bar(np.radians(x), series.y, 2 * np.pi / len(x), bottom=bottom, **style)
    elif kind == "band":
        ax.fill_between(x, series.low, series.high, alpha=0.2, linewidth=0, **style)
    elif kind == "area":
        ax.fill_between(x, series.y, alpha=0.3, **style)
    elif kind == "bars":
        ax.bar(x, series.y, 0.8 * np.diff(x).min() if len(x) > 1 else 0.8, **style)
    else:
        line = DASHES[series.get("dash", "dash" if role == "guide" else "solid")] if kind != "points" else "none"
        marker = "o" if kind.endswith("points") else None
        ax.plot(x, series.y, linestyle=line, marker=marker, markersize=3, linewidth=1 if role else 1.6, alpha=0.4 if role == "faint" else 1, **style)


def draw_surfaces(figure):
    """A box to scale, with y upwards. Matplotlib's third axis is upright, so it takes the axes in the order z, x, y."""
    from matplotlib.colors import LightSource, Normalize, to_rgb
    from mpl_toolkits.mplot3d.art3d import Poly3DCollection

    _, ax = plt.subplots(figsize=(7, 5), constrained_layout=True, subplot_kw={"projection": "3d"})
    corners, colours = [np.empty((0, 3, 3))], [np.empty((0, 3))]
    for place, surface in enumerate(figure.series):
        triangles = np.reshape(surface.triangles, (-1, 3)).astype(int)
        corners.append(np.column_stack([surface.z, surface.x, surface.y])[triangles])
        if "colouring" in surface and len(triangles):
            values, diverges = np.asarray(surface.colouring["values"]), surface.colouring.get("palette") == "diverging"
            reach = np.nanmax(np.abs(values))
            ends = surface.colouring.get("range", (-reach, reach) if diverges else (np.nanmin(values), np.nanmax(values)))
            scale = plt.cm.ScalarMappable(Normalize(*ends), "coolwarm" if diverges else "viridis")
            ax.figure.colorbar(scale, ax=ax, label=surface.colouring.name, shrink=0.6, pad=0.1)
            colours.append(scale.to_rgba(values[triangles].mean(axis=1))[:, :3])
        else:
            colours.append(np.tile(to_rgb(COLOURS[surface.get("colour", place) % len(COLOURS)]), (len(triangles), 1)))
    corners = np.concatenate(corners)
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    light = 0.45 + 0.55 * np.abs(normals @ LightSource(120, 50).direction) / (np.linalg.norm(normals, axis=1) + 1e-300)
    ax.add_collection(Poly3DCollection(corners, facecolors=np.concatenate(colours) * light[:, None], linewidths=0, antialiased=False), autolim=False)
    sides = []
    for drawn, name in zip("xyz", "zxy"):
        held = np.concatenate([surface.get("box", surface)[name] for surface in figure.series] + [[]])
        ends = figure[name].get("range", (held.min(), held.max()) if len(held) else (0, 1))
        ax.set(**{f"{drawn}label": figure[name].label, f"{drawn}lim": ends})
        sides.append(abs(ends[1] - ends[0]) or 1)
    ax.set_box_aspect(sides, zoom=0.9)
    ax.locator_params(nbins=4)
    ax.xaxis.labelpad = ax.yaxis.labelpad = 14
    ax.view_init(elev=24, azim=-30)
    ax.set_title(figure.title)
    return ax


def draw(figure):
    """Draws one of the lab's figures, and returns its axes."""
    if "z" in figure:
        return draw_surfaces(figure)
    is_rose = any(series.get("kind") == "rose" for series in figure.series)
    _, ax = plt.subplots(figsize=(7, 4), constrained_layout=True, subplot_kw={"polar": is_rose})
    is_time = figure.x.get("scale") == "time"
    on_x = lambda values: (1000 * np.asarray(values)).astype("datetime64[ms]") if is_time else values
    place, stacked = 0, 0
    for series in figure.series:
        is_ink = series.get("role") == "guide" and "colour" not in series
        colour = "black" if is_ink else COLOURS[series.get("colour", place) % len(COLOURS)]
        place += "role" not in series and series.get("kind") != "band"
        draw_series(ax, series, on_x(series.x), colour, stacked)
        stacked = stacked + series.y if is_rose else 0
    for shade in figure.get("shades", []):
        ends = [shade["from"], shade["to"]]
        span, ends = (ax.axhspan, ends) if shade.get("axis") == "y" else (ax.axvspan, on_x(ends))
        span(*ends, color="grey", alpha=0.15, linewidth=0)
    for note in figure.get("notes", []):
        ax.annotate(note.text, (on_x(note.x), note.y), ha="center", va="center")
    if is_rose:
        ax.set(theta_zero_location="N", theta_direction=-1)
    for name, axis, convert in [] if is_rose else [("x", figure.x, on_x), ("y", figure.y, np.asarray)]:
        ax.set(**{f"{name}label": axis.label})
        if axis.get("scale") == "log":
            ax.set(**{f"{name}scale": "log"})
        if "ticks" in axis:
            getattr(ax, f"set_{name}ticks")(convert([tick.at for tick in axis.ticks]), [tick.label for tick in axis.ticks])
        if "range" in axis:
            ax.set(**{f"{name}lim": convert(axis.range)})
    if figure.get("equalAspect"):
        ax.set_aspect("equal")
    if len(ax.get_legend_handles_labels()[0]) > 1:
        ax.legend(fontsize="small", loc="upper left", bbox_to_anchor=(1.02, 1), frameon=False)
    ax.set_title(figure.title)
    return ax

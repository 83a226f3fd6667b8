# The names here begin with an underscore, so that none of yours can take their place.
import ast as _ast
import dis as _dis
import inspect as _inspect
import linecache as _linecache
import re as _re
import sys as _sys
import time as _time
import traceback as _traceback


def _shell():
    return _sys.modules["IPython"].get_ipython() if "IPython" in _sys.modules else None


def _show(text, more):
    """Shows text, with other types of data that the notebook's file keeps beside it."""
    if _shell():
        _sys.modules["IPython"].display.display({"text/plain": text, **more}, raw=True)
    else:
        print(text)


def _plain(value):
    """A value as JSON holds it. A complex array becomes its parts `re` and `im`."""
    if isinstance(value, (np.ndarray, np.generic)):
        return _plain({"re": value.real, "im": value.imag} if np.iscomplexobj(value) else value.tolist())
    if isinstance(value, float) and not np.isfinite(value):
        return {"number": _json.dumps(value)}
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, dict):
        return {str(key): _plain(entry) for key, entry in dict.items(value)}
    if hasattr(value, "_asdict"):
        return _plain(value._asdict())
    if isinstance(value, (list, tuple, range)):
        return [_plain(entry) for entry in value]
    if hasattr(value, "__array__") or isinstance(value, complex):
        return _plain(np.asarray(value))
    if hasattr(value, "__dict__") and not callable(value):
        return _plain(vars(value))
    raise TypeError(f"The result holds a {type(value).__name__}. Return numbers, arrays and dicts of them.")


def _revived(value):
    """Plain data with its NaN and infinities as floats again."""
    return _json.loads(_json.dumps(value), object_hook=_revive_number)


def _kind(value):
    if isinstance(value, list):
        return f"an array of {len(value)}"
    return {type(None): "nothing", str: "text", bool: "a boolean", dict: "a dict"}.get(type(value), "a number")


def _difference(got, expected, tolerance, path="", scale=0):
    """The first place where two results differ, by the marker's rule, and what each holds there."""
    if _kind(got) != _kind(expected):
        return path, got, expected
    if isinstance(expected, dict):
        parts = [(got.get(key), entry, f"{path}[{key!r}]", 0) for key, entry in expected.items()]
    elif isinstance(expected, list):
        sizes = [abs(entry) for entry in expected if _kind(entry) == "a number" and np.isfinite(entry)]
        largest = max(sizes, default=0)
        parts = [(one, entry, f"{path}[{i}]", largest) for i, (one, entry) in enumerate(zip(got, expected))]
    else:
        is_number = _kind(expected) == "a number" and np.isfinite(expected)
        allowed = is_number and tolerance * max(abs(expected), scale, _RULES.rounding)
        is_alike = abs(got - expected) <= allowed if is_number else repr(got) == repr(expected)
        return None if is_alike else (path, got, expected)
    return next(filter(None, (_difference(a, b, tolerance, place, size) for a, b, place, size in parts)), None)


def _scaled(value, factor):
    if isinstance(value, dict):
        return {key: _scaled(entry, factor) for key, entry in value.items()}
    if isinstance(value, list):
        return [_scaled(entry, factor) for entry in value]
    return factor * value if _kind(value) == "a number" else value


def _mistake(task, mistaken, got, expected, at):
    path, got_there, expected_there = at
    if _kind(got_there) != _kind(expected_there):
        advice = " Is a return missing?" if got is None else ""
        return f"There is {_kind(got_there)} where {_kind(expected_there)} belongs.{advice}"
    for message, result in zip(task.mistakes, mistaken):
        if not _difference(got, result, task.tolerance):
            return message
    if isinstance(got_there, float) and not np.isfinite(got_there):
        return f"This is {got_there}. {_RULES.notFinite}"
    if path.endswith("']"):
        got, expected = got_there, expected_there
    for rule in _RULES.factors:
        if not _difference(got, _scaled(expected, rule.factor), task.tolerance):
            return rule.message
    return "This differs from the right answer."


def _short(value):
    with np.printoptions(precision=8, threshold=12, linewidth=1000):
        text = _re.sub(r"np\.float64\((.*?)\)", r"\1", " ".join(repr(value).split()))
    return text if len(text) <= 200 else f"{text[:200]} …"


def _fault(task, case, call):
    """What is wrong with one call, in lines of text."""
    call = _revived(call)
    if "failure" in call:
        return [call["failure"]["message"]]
    if "after" not in case:
        return []
    given, after, expected, mistaken = _revived(_plain([case.given, case.after, case.returned, case.mistaken]))
    shown = lambda name, at: f"{name}{at[0]} is {_short(at[1])}; expected {_short(at[2])}."
    if at := _difference(call["returned"], expected, task.tolerance):
        return [_mistake(task, mistaken, call["returned"], expected, at), shown("result", at)]
    for i, (name, before, right) in enumerate(zip(task.parameters, given, after)):
        if at := _difference(call["changed"].get(str(i), before), right, task.tolerance):
            if _difference(right, before, 0):
                return [f"The function leaves the wrong numbers in {name}.", shown(name, at)]
            return [f"The function changes its argument {name}, which the caller still needs. Work on a copy."]
    return []


def _shape(value):
    return (len(value), *_shape(value[0] if value else None)) if isinstance(value, list) else ()


def _wrong_form(got, expected, path="result"):
    """What is amiss if a result has a form that only Python would give it, such as a tuple in place of a dict."""
    if isinstance(expected, dict) and got is not None:
        keys = [key for key, entry in dict.items(expected) if entry is not None]
        if not isinstance(got, dict) or any(key not in got for key in keys):
            return f"`{path}` must be a dict with the keys {', '.join(map(repr, keys))}."
        return next(filter(None, (_wrong_form(got[key], expected[key], f"{path}[{key!r}]") for key in keys)), None)
    if isinstance(got, dict) and list(got) == ["re", "im"]:
        return f"`{path}` is complex, but must be real. Take its `.real`, or its `abs`."
    if _shape(got) and _shape(expected) and 0 not in _shape(got) + _shape(expected) and len(_shape(got)) != len(_shape(expected)):
        return f"`{path}` has the shape {_shape(got)}, where {_shape(expected)} belongs."
    return None


def _is_folded(code):
    return "@title Turbulence Lab:" in _linecache.getline(code.co_filename, 1)


def _call(function, given):
    """What one call returns and changes, or why it fails. It is None if the function is still a stub."""
    before = _plain(given)
    try:
        with np.errstate(all="ignore"):
            returned = _plain(function(*given))
        changed = {i: new for i, (old, new) in enumerate(zip(before, _plain(given))) if new != old}
        return {"returned": returned, "changed": changed}
    except Exception as error:
        frames = [(frame.f_code, line) for frame, line in _traceback.walk_tb(error.__traceback__) if frame.f_globals is globals()]
        own = [(code, line) for code, line in frames[1:] if not _is_folded(code)]
        message = f"{type(error).__name__}: {error}"[:1000]
        if own and isinstance(error, NotImplementedError):
            if len(own) == 1:
                return None
            message = f"It calls `{own[-1][0].co_name}`, which is not written yet. Write that first, and run both cells."
        elif own:
            code, line = own[-1]
            message += f" (in `{code.co_name}`, at `{_linecache.getline(code.co_filename, line).strip()[:200]}`)"
        return {"failure": {"message": message}}


def _globals_in(code):
    names = [step.argval for step in _dis.get_instructions(code) if step.opname in ("LOAD_GLOBAL", "LOAD_NAME")]
    return names + [name for inner in code.co_consts if _inspect.iscode(inner) for name in _globals_in(inner)]


def _statements():
    """The statement that last set each name, among the cells that have been run, and the names that it uses."""
    found = {}
    for cell in _shell().history_manager.input_hist_raw if _shell() else []:
        if "@title Turbulence Lab:" in cell[:40]:
            continue
        lines = ["" if line[:1] in "%!" else line for line in cell.split("\n")]
        try:
            body = _ast.parse("\n".join(lines)).body
        except SyntaxError:
            continue
        for node in body:
            if isinstance(node, (_ast.FunctionDef, _ast.ClassDef)):
                names = [node.name]
            else:
                targets = getattr(node, "targets", [node.target] if isinstance(node, _ast.AnnAssign) else [])
                names = [one.id for target in targets for one in _ast.walk(target) if isinstance(one, _ast.Name) and isinstance(one.ctx, _ast.Store)]
            used = [one.id for one in _ast.walk(node) if isinstance(one, _ast.Name)]
            found.update({name: ("\n".join(lines[node.lineno - 1 : node.end_lineno]), used) for name in names})
    return found


def _sources(function):
    """The source of a function and of all that it uses in the notebook, so that the marker can tell if any was edited later."""
    statements, seen, sources = _statements(), set(), []

    def visit(name, value):
        seen.add(name)
        source, used = statements.get(name, (None, []))
        if _inspect.isfunction(value) and (value := _inspect.unwrap(value)).__globals__ is globals():
            code = value.__code__
            used = _globals_in(code) + [one for one in used if value.__defaults__ and one not in code.co_varnames]
            if _linecache.getlines(code.co_filename):
                source = None if _is_folded(code) else _inspect.getsource(value)
        if source:
            sources.append([name, source])
        for other in used:
            if other in globals() and other not in seen:
                visit(other, globals()[other])

    visit(getattr(function, "__name__", ""), function)
    return sources[: _RULES.mostSources]


def record_time():
    """Dates a notebook that has no task to check."""
    record = {"task": "", "seed": 0, "fingerprint": 0, "sources": [], "time": round(1000 * _time.time())}
    _show("The time of this run is recorded for the marker.", {_RULES.recordType: record})


def check(function, name):
    """Tries a task on the lab's cases, says what is wrong, and records the results in the cell's output for the marker."""
    task = unpack(_TASKS[name])
    record = {"task": name, "seed": task.seed, "fingerprint": task.fingerprint, "sources": _sources(function)}
    calls = []
    # Each call gets its own copy of the arguments, which it may change.
    for case in unpack(_TASKS[name]).cases:
        calls.append(_call(function, case.given))
        if "after" in case and "returned" in (calls[-1] or {}):
            if message := _wrong_form(*_revived([calls[-1]["returned"], _plain(case.returned)])):
                calls[-1] = {"failure": {"message": message}}
        if calls[-1] is None or "failure" in calls[-1]:
            break
    if calls[-1] is None:
        lines = [f"{name} is not written yet."]
    else:
        record["results"] = _json.dumps(calls, separators=(",", ":"))
        lines = [f"✓ {name} passes all {sum('after' in case for case in task.cases)} practice cases."]
        # The smallest input that fails is the easiest to work through.
        for case, call in sorted(zip(task.cases, calls), key=lambda pair: len(repr(_plain(pair[0].given)))):
            if fault := _fault(task, case, call):
                inputs = [f"    {parameter} = {_short(value)}" for parameter, value in zip(task.parameters, case.given)]
                lines = [f"✗ {name} is not right yet. {fault[0]}", "For", *inputs, *fault[1:]]
                break
    _show("\n".join(lines), {_RULES.recordType: {**record, "time": round(1000 * _time.time())}})

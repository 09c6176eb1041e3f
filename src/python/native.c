/* moistair._native: hands arrays to a kernel of libmoistair.so where they lie, with the GIL released.
 * It reads them through the buffer protocol and not NumPy's C API, so one binary serves NumPy 1 and 2. */
#define Py_LIMITED_API 0x030b0000
#include <Python.h>

#include <dlfcn.h>
#include <stdbool.h>
#include <string.h>

#include "layout.h"
#include "moistair.h"

enum { MOST_INPUTS = 16, MOST_RESULTS = 32, MOST_OPTIONS = 8, LAYER_INPUTS = 4 };

/* Beside the statuses of the library: the operands are not laid out for one call, and nothing was written. */
enum { UNFIT = -1 };

/* The arguments of any kernel. Its forwarder puts them in order. */
struct call {
    int64_t n;
    union { moistair_input_f64 f64; moistair_input_f32 f32; } inputs[MOST_INPUTS];
    moistair_levels levels;
    struct { size_t size; moistair_input_f64 inputs[LAYER_INPUTS]; } layer;
    struct { size_t size; void *arrays[MOST_RESULTS]; } results;
    intptr_t options[MOST_OPTIONS];
};

struct export {
    const char *symbol;
    moistair_status (*forward)(void *function, const struct call *call);
    bool keeps_levels; /* A kernel on columns has a result for each level. */
    void *function;
};

/* What a call on columns takes besides: an array of the inputs' whole shape, its vertical axis, and the layer's inputs or None. */
struct columns {
    PyObject *field;
    long vertical;
    PyObject *layer;
    bool keeps_levels;
};

/* Generated: a forwarder for each symbol, and `exports`, which has a row for each kernel, with double before float. */
#include "forwarders.inc"

enum { KERNELS = sizeof exports / sizeof *exports };

/* Changed only with the GIL held. */
static long calls_under_way;

/* The buffers that a call holds. The first is that of its first output. */
struct views {
    Py_buffer held[MOST_RESULTS + 2 * MOST_INPUTS + LAYER_INPUTS + 1];
    int count;
};

/* NULL for anything but aligned doubles or floats in the machine's byte order, of the same type as those already held. */
static const Py_buffer *hold(struct views *views, PyObject *array, int flags)
{
    Py_buffer *view = &views->held[views->count];
    if (PyObject_GetBuffer(array, view, flags) != 0) {
        PyErr_Clear();
        return NULL;
    }
    views->count++;
    bool real = strcmp(view->format, "d") == 0 || strcmp(view->format, "f") == 0;
    return real && view->itemsize == views->held[0].itemsize && (uintptr_t)view->buf % view->itemsize == 0 ? view : NULL;
}

static bool read_input(PyObject *object, struct views *views, const struct axes *axes, moistair_input_f64 *input)
{
    if (PyFloat_CheckExact(object) || PyLong_CheckExact(object)) {
        *input = moistair_value_f64(PyFloat_AsDouble(object));
        bool overflows = input->value == -1 && PyErr_Occurred();
        if (overflows)
            PyErr_Clear();
        return !overflows;
    }

    const Py_buffer *view = hold(views, object, PyBUF_RECORDS_RO);
    struct spread spread;
    if (!view || !find_spread(view, axes, &spread))
        return false;
    /* The structs of both precisions have one layout. */
    *input = spread.count == axes->size ? moistair_column_f64(view->buf) : moistair_broadcast_f64(view->buf, spread.count, spread.repeat);
    return true;
}

static bool read_layer(PyObject *layer, struct views *views, const struct axes *plane, struct call *call)
{
    memset(&call->layer, 0, sizeof call->layer);
    call->layer.size = sizeof call->layer;
    for (Py_ssize_t i = 0, count = PyTuple_Size(layer); i < count; i++) {
        PyObject *input = PyTuple_GetItem(layer, i);
        if (input != Py_None && !read_input(input, views, plane, &call->layer.inputs[i]))
            return false;
    }
    return true;
}

/* An output's slot is the index of its result or, if negative, the complement of the index of the input that it is the derivative by.
 * A call on columns has the axes of its field, and any other those of its outputs. */
static bool read_operands(
    PyObject *inputs, PyObject *outputs, PyObject *slots, const struct columns *columns, struct views *views, struct call *call)
{
    Py_ssize_t input_count = PyTuple_Size(inputs), output_count = PyTuple_Size(outputs);
    for (Py_ssize_t i = 0; i < output_count; i++)
        if (!hold(views, PyTuple_GetItem(outputs, i), PyBUF_RECORDS))
            return false;

    const Py_buffer *model = columns ? hold(views, columns->field, PyBUF_RECORDS_RO) : &views->held[0];
    if (!model || (columns && (columns->vertical < 0 || columns->vertical >= model->ndim || model->len == 0)))
        return false;

    struct axes axes;
    sort_axes(model, &axes);
    call->n = axes.size;
    for (Py_ssize_t i = 0; i < input_count; i++)
        if (!read_input(PyTuple_GetItem(inputs, i), views, &axes, &call->inputs[i].f64))
            return false;

    struct axes plane;
    Py_ssize_t extents[PyBUF_MAX_NDIM];
    if (columns) {
        plane = axes;
        call->levels = collapse(&plane, (int)columns->vertical, extents);
        if (!read_layer(columns->layer, views, &plane, call))
            return false;
    }
    for (Py_ssize_t i = 0; i < output_count; i++)
        if (!is_column(&views->held[i], columns && !columns->keeps_levels ? &plane : &axes))
            return false;

    memset(&call->results, 0, sizeof call->results);
    call->results.size = sizeof call->results;
    for (Py_ssize_t i = 0; i < output_count; i++) {
        long slot = PyLong_AsLong(PyTuple_GetItem(slots, i));
        if (slot >= 0 && slot < MOST_RESULTS)
            call->results.arrays[slot] = views->held[i].buf;
        else if (slot < 0 && ~slot < input_count)
            call->inputs[~slot].f64.derivative = views->held[i].buf;
    }
    return true;
}

/* An option is a number, or the bytes of a struct. */
static void read_options(PyObject *options, struct call *call)
{
    for (Py_ssize_t i = 0, count = PyList_Size(options); i < count; i++) {
        PyObject *option = PyList_GetItem(options, i);
        call->options[i] = PyBytes_CheckExact(option) ? (intptr_t)PyBytes_AsString(option) : PyLong_AsSsize_t(option);
    }
}

static bool is_tuple(PyObject *object, Py_ssize_t most)
{
    return PyTuple_CheckExact(object) && PyTuple_Size(object) > 0 && PyTuple_Size(object) <= most;
}

static PyObject *run(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t count)
{
    long kernel = count == 5 || (count == 8 && is_tuple(arguments[7], LAYER_INPUTS)) ? PyLong_AsLong(arguments[0]) : -1;
    if (kernel < 0 || kernel >= KERNELS || !is_tuple(arguments[1], MOST_INPUTS) || !is_tuple(arguments[2], MOST_RESULTS + MOST_INPUTS) ||
        !is_tuple(arguments[3], MOST_RESULTS + MOST_INPUTS) || !PyList_CheckExact(arguments[4]) || PyList_Size(arguments[4]) > MOST_OPTIONS)
        return PyErr_Format(PyExc_TypeError, "run takes a kernel, tuples of inputs, outputs and slots, and a list of options.");

    struct call call;
    struct views views;
    views.count = 0;
    read_options(arguments[4], &call);
    const struct columns *columns =
        count == 8 ? &(struct columns){arguments[5], PyLong_AsLong(arguments[6]), arguments[7], exports[kernel][0].keeps_levels} : NULL;

    int status = UNFIT;
    if (!PyErr_Occurred() && read_operands(arguments[1], arguments[2], arguments[3], columns, &views, &call) && !PyErr_Occurred()) {
        const struct export *export = &exports[kernel][views.held[0].itemsize == sizeof(float)];
        if (export->function) {
            calls_under_way++;
            Py_BEGIN_ALLOW_THREADS
            status = export->forward(export->function, &call);
            Py_END_ALLOW_THREADS
            calls_under_way--;
        }
    }

    while (views.count > 0)
        PyBuffer_Release(&views.held[--views.count]);
    return PyErr_Occurred() ? NULL : PyLong_FromLong(status);
}

static PyObject *bind(PyObject *Py_UNUSED(module), PyObject *handle)
{
    void *library = PyLong_AsVoidPtr(handle);
    if (PyErr_Occurred())
        return NULL;
    for (int kernel = 0; kernel < KERNELS; kernel++)
        for (struct export *export = exports[kernel]; export < exports[kernel] + 2 && export->symbol; export++)
            if (!(export->function = dlsym(library, export->symbol)))
                return PyErr_Format(PyExc_ImportError, "libmoistair.so lacks %s.", export->symbol);
    Py_RETURN_NONE;
}

static PyObject *is_busy(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(nothing)) { return PyBool_FromLong(calls_under_way > 0); }

static PyObject *instruction_set(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(nothing))
{
#define HAS __builtin_cpu_supports
    bool v3 = HAS("avx2") && HAS("fma") && HAS("bmi") && HAS("bmi2");
    bool v4 = v3 && HAS("avx512f") && HAS("avx512bw") && HAS("avx512cd") && HAS("avx512dq") && HAS("avx512vl");
    return Py_BuildValue("z", v4 ? "x86-64-v4" : v3 ? "x86-64-v3" : NULL);
}

static PyMethodDef methods[] = {
    {"run", (PyCFunction)(void (*)(void))run, METH_FASTCALL, NULL},
    {"bind", bind, METH_O, NULL},
    {"is_busy", is_busy, METH_NOARGS, NULL},
    {"instruction_set", instruction_set, METH_NOARGS, NULL},
    {0},
};

static struct PyModuleDef module = {PyModuleDef_HEAD_INIT, .m_name = "moistair._native", .m_size = -1, .m_methods = methods};

PyMODINIT_FUNC PyInit__native(void) { return PyModule_Create(&module); }

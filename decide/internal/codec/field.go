package codec

import (
	"fmt"
	"math/bits"
	"strings"
)

// lookUp returns nil unless e is an object with this field. The result lasts until the next call.
func (e Element) lookUp(key string) *field {
	if e.opening() != '{' {
		return nil
	}
	l := e.level
	if l.object != e.at {
		l.object, l.fields = e.at, l.fields[:0]
		for name := e.first(); name.exists(); {
			value := name.next()
			l.fields, name = append(l.fields, field{unquote(name.raw), name.at, value}), value.next()
		}
	}
	for i := range l.fields {
		if l.fields[i].key == key {
			return &l.fields[i]
		}
	}
	return nil
}

// Field requires an object with this field.
func (e Element) Field(key string) Element {
	if e.opening() != '{' {
		e.Fail("expected an object")
	}
	f := e.lookUp(key)
	if f == nil {
		e.Fail("the field %q is missing", key)
	}
	e.level.unasked[f.at/64] &^= 1 << (f.at % 64)
	return f.value
}

// Done refuses any unknown field within e. Decode calls it last of all.
func (e Element) Done() {
	for i := e.at / 64; i <= e.end()/64; i++ {
		for word := e.level.unasked[i]; word != 0; word &= word - 1 {
			if at := 64*i + bits.TrailingZeros64(word); e.at < at && at < e.end() {
				e.level.fail(at, "the field %.40q is unknown", e.level.element(at).Text())
			}
		}
	}
}

// fail ends the reading with an error at the key or value that starts at the offset. The text need be JSON only that far.
// The message starts with a path as jq writes it: that of the value, or of the key's object. A field is shown at its key.
func (d *document) fail(at int, format string, args ...any) {
	e := d.top().element(0)
	path, shown := "", e.at
	for e.at != at {
		item, index, inList := e.first(), 0, e.opening() == '['
		var previous Element
		for ; item.end() <= at; index++ {
			previous, item = item, item.next()
		}
		switch e, shown = item, item.at; {
		case inList:
			path += fmt.Sprintf("[%d]", index)
		case index%2 == 1:
			path, shown = path+"."+strings.Trim(fmt.Sprintf("%.40q", previous.Text()), `"`), previous.at
		}
	}
	panic(fault{shown, path + If(path != "", ": ") + fmt.Sprintf(format, args...)})
}

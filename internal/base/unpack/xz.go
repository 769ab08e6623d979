package unpack

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"

	"github.com/ulikunitz/xz"
	"github.com/ulikunitz/xz/lzma"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/base/memory"
	"github.com/bva-lang/bva/internal/base/textfile"
)

const xzMagic = "\xfd7zXZ\x00"

var errDamaged = errors.New("it is damaged")

// unpackXZ surveys the file before the decoder sees it. Left alone, the decoder
// would allocate whatever dictionary a block asks for, up to 4 GiB, and take a
// file that is cut off between two blocks for a whole one.
func unpackXZ(m *budget.Meter, r io.Reader) (io.Reader, error) {
	packed, err := textfile.ReadBytes(meteredReader{m, r}, MaxBytes)
	if err != nil {
		return nil, err
	}
	packed = bytes.TrimRight(packed, "\x00") // padding, since a stream ends in "YZ"
	s := xzSurvey{meter: m, rest: packed}
	for len(s.rest) > 0 && s.err == nil {
		s.stream()
	}
	if s.err != nil {
		return nil, s.err
	}
	if err := memory.Check(s.dictionary + s.unpacked); err != nil {
		return nil, err
	}
	m.Alloc(int(s.dictionary))
	return xz.ReaderConfig{DictCap: lzma.MinDictCap}.NewReader(bufio.NewReader(steppingReader{m, bytes.NewReader(packed)}))
}

// An xzSurvey walks the framing of "The .xz File Format" without unpacking. It
// adds up the size of the text, and shrinks each block's dictionary, in place,
// to what the block can fill. The decoder checks the checksums and the index.
type xzSurvey struct {
	meter      *budget.Meter
	rest       []byte
	unpacked   int64
	dictionary int64 // the largest
	err        error // the first
}

func (s *xzSurvey) fail(err error) {
	if s.err == nil {
		s.err, s.rest = err, nil
	}
}

// take returns the next n bytes. After an error they are zeros, which end every list.
func (s *xzSurvey) take(n int) []byte {
	s.meter.Step(1)
	if n > len(s.rest) {
		s.fail(io.ErrUnexpectedEOF)
		return make([]byte, n)
	}
	taken := s.rest[:n]
	s.rest = s.rest[n:]
	return taken
}

// align skips the padding that makes a multiple of four bytes since len(s.rest) was start.
func (s *xzSurvey) align(start int) { s.take((len(s.rest) - start) & 3) }

func (s *xzSurvey) number() uint64 {
	n, size := binary.Uvarint(s.rest)
	if size < 0 {
		s.fail(errDamaged)
	} else if size == 0 {
		s.fail(io.ErrUnexpectedEOF)
	}
	s.take(max(size, 0))
	return n
}

func (s *xzSurvey) stream() {
	const headerSize, indexChecksumSize, footerSize = 12, 4, 12
	header := s.take(headerSize)
	if !bytes.HasPrefix(header, []byte(xzMagic)) {
		s.fail(errDamaged)
	}
	checksumSize := 0
	if kind := header[7] & 15; kind > 0 {
		checksumSize = 4 << ((kind - 1) / 3)
	}
	for len(s.rest) > 0 && s.rest[0] != 0 {
		s.block()
		s.take(checksumSize)
	}
	index := len(s.rest)
	s.take(1)
	for records := s.number(); records > 0 && s.err == nil; records-- {
		s.number()
		s.number()
	}
	s.align(index)
	s.take(indexChecksumSize + footerSize)
	for bytes.HasPrefix(s.rest, []byte{0, 0, 0, 0}) {
		s.take(4)
	}
}

func (s *xzSurvey) block() {
	start := len(s.rest)
	header, checksum := s.take(4*int(s.rest[0])), s.take(4)
	if crc32.ChecksumIEEE(header) != binary.LittleEndian.Uint32(checksum) {
		s.fail(errDamaged)
	}
	code := s.dictionaryCode(header)
	*code = min(*code, lzma.EncodeDictCap(max(s.chunks(), lzma.MinDictCap)))
	binary.LittleEndian.PutUint32(checksum, crc32.ChecksumIEEE(header))
	size, _ := lzma.DecodeDictCap(*code) // the code is no higher than a valid one
	s.dictionary = max(s.dictionary, size)
	s.align(start)
}

// dictionaryCode returns the byte of a block's header that gives the size of its dictionary.
func (s *xzSurvey) dictionaryCode(header []byte) *byte {
	const moreFilters, hasPackedSize, hasUnpackedSize, lzma2 = 0x03, 0x40, 0x80, "\x21\x01"
	flags, fields := header[1], xzSurvey{rest: header[2:]}
	for _, size := range []byte{hasPackedSize, hasUnpackedSize} {
		if flags&size != 0 {
			fields.number()
		}
	}
	filter := fields.take(len(lzma2) + 1)
	if flags&moreFilters != 0 || string(filter[:len(lzma2)]) != lzma2 {
		s.fail(errors.New("it has a filter other than LZMA2; unpack it with xz -d"))
	}
	return &filter[len(lzma2)]
}

// chunks skips a block's LZMA2 data, and returns the size that it unpacks to.
func (s *xzSurvey) chunks() (total int64) {
	const lastStored, firstPacked, firstWithProperties = 0x02, 0x80, 0xc0
	length := func() int { return int(binary.BigEndian.Uint16(s.take(2))) + 1 }
	for control := s.take(1)[0]; control != 0; control = s.take(1)[0] {
		unpacked := length()
		packed := unpacked
		if control >= firstPacked {
			unpacked, packed = unpacked+int(control&0x1f)<<16, length()
		} else if control > lastStored {
			s.fail(errDamaged)
		}
		if control >= firstWithProperties {
			// The format allows 4 bits of context. The decoder's tables double with each one more.
			if properties := s.take(1)[0]; properties%9+properties/9%5 > 4 {
				s.fail(errDamaged)
			}
		}
		s.take(packed)
		total += int64(unpacked)
		if s.unpacked += int64(unpacked); s.unpacked > MaxBytes {
			s.fail(&textfile.TooLargeError{Limit: MaxBytes})
		}
	}
	return total
}

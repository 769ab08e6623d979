package formula

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/ulikunitz/xz"

	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/internal/base/unpack"
)

// xzipped packs text in blocks of the given size, or in one if that is 0.
func xzipped(text string, blockSize int64) string {
	var packed bytes.Buffer
	w, err := xz.WriterConfig{BlockSize: blockSize, DictCap: 1 << 16}.NewWriter(&packed)
	if err == nil {
		_, err = w.Write([]byte(text))
		err = errors.Join(err, w.Close())
	}
	if err != nil {
		panic(err)
	}
	return packed.String()
}

func TestDamagedDataIsNeverAnotherFormula(t *testing.T) {
	for _, packed := range []string{gzipped(tidy), tidyBzip2, xzipped(tidy, 0), xzipped(tidy, 17)} {
		for i := range len(packed) {
			if _, _, err := Read(nil, strings.NewReader(packed[:i])); err == nil {
				t.Errorf("%q is read when cut to %d bytes", packed[:3], i)
			}
			for bit := range 8 {
				damaged := []byte(packed)
				damaged[i] ^= 1 << bit
				if text, err := readText(nil, bytes.NewReader(damaged)); err == nil && i >= len("\xfd7zXZ\x00") && text != tidy {
					t.Errorf("%q with byte %d changed is read as %q", packed[:3], i, text)
				}
			}
		}
	}
}

func TestXZOfManyChunks(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	noise := make([]byte, 300_000)
	for i := range noise {
		noise[i] = byte(source.Uint32())
	}
	data := string(noise) + strings.Repeat(tidy, 120_000)
	if text, err := readText(nil, strings.NewReader(xzipped(data, 0))); err != nil || text != textfile.Decode([]byte(data)) {
		t.Errorf("got %d bytes and error %v", len(text), err)
	}
}

func TestXZDictionaryIsNoLargerThanTheText(t *testing.T) {
	const fourGiB = 40
	packed := []byte(xzipped(tidy, 0))
	header := packed[12:20]
	header[4] = fourGiB
	binary.LittleEndian.PutUint32(packed[20:], crc32.ChecksumIEEE(header))
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	text, err := readText(nil, bytes.NewReader(packed))
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; text != tidy || used > 1<<20 {
		t.Errorf("got %q and error %v with %d bytes", text, err, used)
	}
}

func TestXZPastTheLimitIsRefusedPacked(t *testing.T) {
	const part = 1 << 20
	bomb := strings.Repeat(xzipped(strings.Repeat(" ", part), 0), unpack.MaxBytes/part+1)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := readText(nil, strings.NewReader(bomb))
	runtime.ReadMemStats(&after)
	if _, ok := errors.AsType[*textfile.TooLargeError](err); !ok || after.TotalAlloc-before.TotalAlloc > unpack.MaxBytes/16 {
		t.Errorf("got %v", err)
	}
}

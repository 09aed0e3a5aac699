namespace ThermalBridge.Simulation;

/// <summary>
/// Draws a landscape, with a moving sun and the shot's number in binary, as a baseline 4:2:2 JPEG without its start marker.
/// Every 8 x 8 block is flat, so a block is one DC difference and an end-of-block code.
/// </summary>
internal sealed class SceneEncoder
{
    private const int UnitWidth = 16;
    private const int UnitHeight = 8;
    private const int Categories = 12;
    private const int CategoryCodeBits = 4;
    private const int CounterBits = 10;
    private const int VgaPixels = 640 * 480;
    private const int BytesPerVga = 12 * 1024;

    // With this step, a block's DC coefficient is its level less 128.
    private const int QuantiserStep = 8;

    // Colours as Y, Cb, Cr.
    private const int Sky = 0x70B060;
    private const int Grass = 0x506068;
    private const int Sun = 0xE01898;
    private const int White = 0xF08080;
    private const int Black = 0x108080;
    private const int Grey = 0x808080;

    private int _bits;
    private int _bitCount;

    public byte[] Bytes { get; private set; } = new byte[BytesPerVga];

    public int Length { get; private set; }

    public void Encode(int width, int height, int shot, bool isMirrored, bool isMono)
    {
        int roomBytes = (((width * height) - 1) / VgaPixels * BytesPerVga) + BytesPerVga;
        Bytes = roomBytes > Bytes.Length ? new byte[roomBytes] : Bytes;
        Length = 0;
        _bitCount = 0;
        WriteHeaders(width, height);
        int columns = (width + UnitWidth - 1) / UnitWidth;
        int rows = (height + UnitHeight - 1) / UnitHeight;
        int sunColumn = ((columns / 4) + (shot * 3)) % columns;
        int sunRadius = (rows / 8) + 1;
        int previous = Grey;
        for (int row = 0; row < rows; row++)
        {
            int background = (row < rows * 2 / 3 ? Sky : Grass) + ((row * 64 / rows) << 16);
            int sunRow = row - (rows / 3);
            int sunReach = (sunRadius * sunRadius) - (sunRow * sunRow);
            bool isCounter = row >= rows - 1 - (rows / 16);
            for (int unit = 0; unit < columns; unit++)
            {
                int column = isMirrored ? columns - 1 - unit : unit;
                int colour = 4 * (column - sunColumn) * (column - sunColumn) < sunReach ? Sun : background;
                if (isCounter)
                {
                    colour = ((shot >> (CounterBits - 1 - (column * CounterBits / columns))) & 1) != 0 ? White : Black;
                }

                colour = isMono ? (colour & 0xFF0000) | (Grey & 0xFFFF) : colour;
                WriteUnit(colour, previous);
                previous = colour;
            }
        }

        int spareBits = (8 - _bitCount) & 7;
        WriteBits((1 << spareBits) - 1, spareBits);
        Write(0xFFD9, 2);
    }

    private void WriteHeaders(int width, int height)
    {
        BeginSegment(0xDB, 65);
        Write(0, 1);
        Repeat(QuantiserStep, 64);

        // Three components: luma sampled 2 x 1, then Cb and Cr. All share table 0 of each kind.
        BeginSegment(0xC0, 15);
        Write(8, 1);
        Write(height, 2);
        Write(width, 2);
        Write(3, 1);
        Write(0x012100, 3);
        Write(0x021100, 3);
        Write(0x031100, 3);

        // DC codes: each category is its own number in four bits.
        BeginSegment(0xC4, 17 + Categories);
        Repeat(0, CategoryCodeBits);
        Write(Categories, 1);
        Repeat(0, 16 - CategoryCodeBits);
        for (int category = 0; category < Categories; category++)
        {
            Write(category, 1);
        }

        // AC codes: a single 0 bit ends the block.
        BeginSegment(0xC4, 18);
        Write(0x1001, 2);
        Repeat(0, 16);

        BeginSegment(0xDA, 10);
        Write(0x030100, 3);
        Write(0x02000300, 4);
        Write(0x003F00, 3);
    }

    private void WriteUnit(int colour, int previous)
    {
        if (colour == previous)
        {
            WriteBits(0, 4 * (CategoryCodeBits + 1));
            return;
        }

        WriteBlock((colour >> 16) - (previous >> 16));
        WriteBlock(0);
        WriteBlock(((colour >> 8) & 0xFF) - ((previous >> 8) & 0xFF));
        WriteBlock((colour & 0xFF) - (previous & 0xFF));
    }

    private void WriteBlock(int difference)
    {
        int category = 0;
        for (int magnitude = difference < 0 ? -difference : difference; magnitude > 0; magnitude >>= 1)
        {
            category++;
        }

        WriteBits(category, CategoryCodeBits);
        WriteBits((difference < 0 ? difference + (1 << category) - 1 : difference) << 1, category + 1);
    }

    private void WriteBits(int value, int count)
    {
        byte[] bytes = Bytes;
        int length = Length;
        _bits = ((_bits & 0xFF) << count) | value;
        for (_bitCount += count; _bitCount >= 8; _bitCount -= 8)
        {
            byte next = (byte)(_bits >> (_bitCount - 8));
            bytes[length++] = next;
            if (next == 0xFF)
            {
                bytes[length++] = 0;
            }
        }

        Length = length;
    }

    private void BeginSegment(int marker, int dataBytes)
    {
        Write(0xFF00 | marker, 2);
        Write(dataBytes + 2, 2);
    }

    private void Repeat(int value, int count)
    {
        while (count-- > 0)
        {
            Bytes[Length++] = (byte)value;
        }
    }

    private void Write(int value, int byteCount)
    {
        while (byteCount-- > 0)
        {
            Bytes[Length++] = (byte)(value >> (byteCount * 8));
        }
    }
}

using System;

namespace ThermalBridge.Astir2;

// Direct access to registers and memories.
public sealed partial class Astir2Core
{
    private const int MaxWindowSize = 0xFFFF;

    private readonly string _countKey = "count";
    private readonly string _notReadable = "the uart reads only the registers of config";
    private readonly string _notPairs = "give pairs, and a flash or restart register on its own";
    private readonly string _notAligned = "x, widths and count must be multiples of 8";

    /// <summary>Reads the serial numbers of the core and of its sensor. SPI only.</summary>
    public Status ReadSerialNumbers(out uint core, out uint sensor)
    {
        int first = 0;
        int second = 0;
        Status status = _spi == null ? Unsupported() : _spi.Read(Register.CoreSerial, 4, out first);
        status = status == Status.Ok ? _link.Read(Register.SensorSerial, 4, out second) : status;
        core = (uint)first;
        sensor = (uint)second;
        return status;
    }

    /// <summary>Sets <see cref="Astir2Command.BadPixelSensitivity"/> and <see cref="Astir2Command.BadPixelMode"/> in one command.</summary>
    public Status SetRealTimeBadPixels(int sensitivity, int mode)
    {
        Status status = CheckArgument((int)Astir2Command.BadPixelSensitivity, 0, sensitivity);
        status = status == Status.Ok ? CheckArgument((int)Astir2Command.BadPixelMode, 0, mode) : status;
        if (status != Status.Ok)
        {
            return status;
        }

        status = Commit(_write.Begin(UartWord.AbpMode).Parameter(Register.BadPixelSensitivity, 1, sensitivity).Parameter(Register.BadPixelMode, 1, mode), false);
        Remember(Astir2Command.BadPixelSensitivity, sensitivity, status);
        return Remember(Astir2Command.BadPixelMode, mode, status);
    }

    /// <summary>Reads up to 64 registers, on SPI in one packet. The UART has only the main settings. The arrays may be the same.</summary>
    public Status ReadRegisters(byte[] addresses, byte[] values, int count)
    {
        Status status = CheckBuffer(addresses, 0, count, RegisterWrite.MaxRegisters);
        status = status == Status.Ok ? CheckBuffer(values, 0, count, count) : status;
        if (_spi != null)
        {
            return status == Status.Ok ? _spi.ReadRegisters(addresses, values, count) : status;
        }

        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            status = _link.CanRead(addresses[index], true) ? status : Diagnostics.Fail(Status.Unsupported, _notReadable);
        }

        status = status == Status.Ok ? _uart!.ReadConfig() : status;
        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            values[index] = (byte)_uart!.ConfigValue(addresses[index], 1);
        }

        return status;
    }

    /// <summary>Writes up to 64 registers in order, on SPI in one packet. Values are not checked, and some registers erase flash.</summary>
    /// <param name="pairs">An address, its value, the next address and so on.</param>
    /// <param name="count">The number of bytes, which is twice that of the registers.</param>
    public Status WriteRegisters(byte[] pairs, int count)
    {
        Status status = CheckBuffer(pairs, 0, count, RegisterWrite.MaxRegisters * 2);
        if (status != Status.Ok)
        {
            return status;
        }

        _write.Begin(UartWord.WriteRegister);
        bool drivesFlash = false;
        for (int pair = 0; pair < count; pair += 2)
        {
            int address = pairs[pair];
            drivesFlash = address >= Register.FlashControl && address <= Register.FlashSelect;
            if (count % 2 != 0 || (count > 2 && (drivesFlash || Register.IsSlow(address))))
            {
                return Diagnostics.Fail(Status.Range, _notPairs);
            }

            _write.Byte(address, pairs[pair + 1]);
        }

        status = Commit(_write, true);
        if (drivesFlash)
        {
            _link.Clock.Wait(CoreMemory.FlashStepMs);
        }

        for (int row = 0; row < Commands.RowCount; row++)
        {
            int opcode = Commands.Opcode(row);
            for (int pair = 0; opcode != 0 && !Commands.Has(row, Traits.Get) && pair < count; pair += 2)
            {
                if ((uint)(pairs[pair] - Astir2Table.AddressOf(opcode)) < (uint)Astir2Table.WidthOf(opcode))
                {
                    ForgetRow(row);
                }
            }
        }

        return status;
    }

    /// <summary>Reads up to 1024 bytes from one of the core's memories, 1 to 12. SPI only.</summary>
    public Status ReadMemory(int memory, int address, byte[] buffer, int offset, int count)
    {
        Status status = CheckMemory(memory, address, buffer, offset, count, SpiLink.BodyBytes);
        status = status == Status.Ok ? _spi!.ReadMemory(memory, address, count) : status;
        if (status == Status.Ok)
        {
            Array.Copy(_spi!.Port.Response, SpiPort.StatusBytes, buffer, offset, count);
        }

        return status;
    }

    /// <summary>Writes up to 1024 bytes, a multiple of 8. Any memory but 5, the overlay, may be flash. SPI only.</summary>
    public Status WriteMemory(int memory, int address, byte[] data, int offset, int count)
    {
        Status status = CheckMemory(memory, address, data, offset, count, SpiLink.BodyBytes);
        status = status == Status.Ok ? CheckAligned(count) : status;
        status = status == Status.Ok && memory == CoreMemory.Overlay ? _overlay!.Prepare() : status;
        return status == Status.Ok ? _memory!.Write(memory, address, 0, 0, 0, 0, data, offset, count) : status;
    }

    /// <summary>
    /// Writes rows of <paramref name="width"/> bytes into a memory seen as rows of <paramref name="frameWidth"/>.
    /// Both widths, the column and the count are multiples of 8. The overlay has its own frame width. SPI only.
    /// </summary>
    public Status WriteMemoryWindow(int memory, int address, int frameWidth, int x, int y, int width, byte[] data, int offset, int count)
    {
        bool isOverlay = memory == CoreMemory.Overlay;
        int rows = width > 0 ? ((count - 1) / width) + 1 : 1;
        Status status = CheckMemory(memory, address, data, offset, count, int.MaxValue);
        status = status == Status.Ok ? CheckRange(_widthKey, frameWidth, CoreMemory.Alignment, MaxWindowSize) : status;
        frameWidth = isOverlay ? Overlay.MaxWidth : frameWidth;
        status = status == Status.Ok ? CheckBox(x, y, width, rows, CoreMemory.Alignment, frameWidth, isOverlay ? Overlay.MaxHeight : MaxWindowSize) : status;
        status = status == Status.Ok ? CheckAligned(frameWidth | x | width | count) : status;
        if (status == Status.Ok && isOverlay)
        {
            status = _overlay!.Prepare();
            frameWidth = _overlay.Width;
            status = status == Status.Ok ? CheckBox(x, y, width, rows, CoreMemory.Alignment, frameWidth, _overlay.Height) : status;
        }

        return status == Status.Ok ? _memory!.Write(memory, address, frameWidth, x, y, width, data, offset, count) : status;
    }

    /// <summary>
    /// Draws rows of pixels in the overlay's hidden buffer, for <see cref="Astir2Command.SwitchOverlay"/> to show. 0 to 223 are
    /// colours, 254 inverts itself and 255 is transparent. The column, width and count are multiples of 8. SPI only.
    /// </summary>
    public Status DrawOverlay(int x, int y, int width, byte[] pixels, int offset, int count) =>
        WriteMemoryWindow(CoreMemory.Overlay, 0, Overlay.MaxWidth, x, y, width, pixels, offset, count);

    private Status CheckAligned(int sizes) => sizes % CoreMemory.Alignment == 0 ? Status.Ok : Diagnostics.Fail(Status.Range, _notAligned);

    private Status CheckBuffer(byte[] buffer, int offset, int count, int maximum)
    {
        int room = offset < 0 ? 0 : buffer.Length - offset;
        return CheckRange(_countKey, count, 1, room < maximum ? room : maximum);
    }

    private Status CheckMemory(int memory, int address, byte[] buffer, int offset, int count, int maximum)
    {
        Status status = _spi == null ? Unsupported() : CheckArgument((int)Astir2Command.Memory, 0, memory);
        status = status == Status.Ok ? CheckArgument((int)Astir2Command.Memory, 1, address) : status;
        return status == Status.Ok ? CheckBuffer(buffer, offset, count, maximum) : status;
    }
}

using System;

namespace ThermalBridge.Astir2;

// Direct access to registers and memories.
public sealed partial class Astir2Core
{
    private const int MaxWindowSize = 0xFFFF;

    private readonly string _notPairs = "give pairs, and a flash or restart register on its own";
    private readonly string _notAligned = "x, widths and count must be multiples of 8";

    /// <summary>Reads the serial numbers of the core and of its sensor. SPI only.</summary>
    public Status ReadSerialNumbers(out uint core, out uint sensor)
    {
        int first = 0;
        int second = 0;
        Status status = Spi == null ? Unsupported() : Spi.Read(Register.CoreSerial, 4, out first);
        status = status == Status.Ok ? Link.Read(Register.SensorSerial, 4, out second) : status;
        core = (uint)first;
        sensor = (uint)second;
        return status;
    }

    /// <summary>
    /// Sets <see cref="Astir2Command.BadPixelSensitivity"/> and <see cref="Astir2Command.BadPixelMode"/> at once.
    /// </summary>
    public Status SetRealTimeBadPixels(int sensitivity, int mode)
    {
        if (!Accepts((int)Astir2Command.BadPixelSensitivity, 0, sensitivity)
            || !Accepts((int)Astir2Command.BadPixelMode, 0, mode))
        {
            return Status.Range;
        }

        _write.Begin(UartWord.AbpMode)
            .Parameter(Register.BadPixelSensitivity, 1, sensitivity)
            .Parameter(Register.BadPixelMode, 1, mode);
        Status status = Commit(_write, false);
        RememberRow((int)Astir2Command.BadPixelSensitivity, sensitivity, status);
        RememberRow((int)Astir2Command.BadPixelMode, mode, status);
        return status;
    }

    /// <summary>
    /// Reads <see cref="Astir2Command.Info"/> or <see cref="Astir2Command.Status"/> as one line of ASCII.
    /// 160 bytes hold either. UART only.
    /// </summary>
    public Status ReadText(Astir2Command command, byte[] buffer, out int length) =>
        CopyReply(FetchText((int)command, out length), buffer, ref length);

    /// <summary>
    /// Sends, once, a command that the vendor reserves. It may reach the flash. Values are 0 to 65535. UART only.
    /// </summary>
    public Status Shift(int p1, int p2, int p3, int p4)
    {
        Status status = CheckArguments((int)Astir2Command.Shift, 4, p1, p2, p3, p4);
        _write.Begin(UartWord.Shift).Parameter(0, 0, p1).Parameter(0, 0, p2).Parameter(0, 0, p3).Parameter(0, 0, p4);
        return status == Status.Ok ? Commit(_write, true) : status;
    }

    /// <summary>
    /// Reads up to 64 registers, on SPI in one packet. The UART has only the main settings. The arrays may be the same.
    /// </summary>
    public Status ReadRegisters(byte[] addresses, byte[] values, int count)
    {
        if (!FitsBuffer(addresses, 0, count, RegisterWrite.MaxRegisters) || !FitsBuffer(values, 0, count, count))
        {
            return Status.Range;
        }

        return Spi != null ? Spi.ReadRegisters(addresses, values, count) : Text!.ReadRegisters(addresses, values, count);
    }

    /// <summary>
    /// Writes up to 64 registers in order, on SPI in one packet. Values are not checked, and some registers erase flash.
    /// </summary>
    /// <param name="pairs">An address, its value, the next address and so on.</param>
    /// <param name="count">The number of bytes, which is twice that of the registers.</param>
    public Status WriteRegisters(byte[] pairs, int count)
    {
        if (!FitsBuffer(pairs, 0, count, RegisterWrite.MaxRegisters * 2))
        {
            return Status.Range;
        }

        if (count == 2 && pairs[0] == Register.Save && _sync.PrepareForSave() is Status prepared and not Status.Ok)
        {
            return prepared;
        }

        _write.Begin(UartWord.WriteRegister);
        bool drivesFlash = false;
        for (int pair = 0; pair < count; pair += 2)
        {
            int address = pairs[pair];
            drivesFlash = address >= Register.FlashControl && address <= Register.FlashSelect;
            if (count % 2 != 0 || (count > 2 && (drivesFlash || Register.IsSlow(address))))
            {
                return _diagnostics.Fail(Status.Range, _notPairs);
            }

            _write.Byte(address, pairs[pair + 1]);
        }

        Status status = Commit(_write, true);
        if (drivesFlash)
        {
            Link.Clock.Wait(CoreMemory.FlashStepMs);
        }

        for (int row = 0; row < Commands.RowCount; row++)
        {
            if (_write.Touches(Commands.Opcode(row)))
            {
                ForgetRow(row);
            }
        }

        if (status == Status.Ok && _write.LastAddress == Register.Restart)
        {
            _diagnostics.NoteRestart();
        }

        return status;
    }

    /// <summary>Reads up to 1024 bytes from one of the core's memories, 1 to 12. SPI only.</summary>
    public Status ReadMemory(int memory, int address, byte[] buffer, int offset, int count)
    {
        Status status = CheckMemory(memory, address, buffer, offset, count, SpiLink.BodyBytes);
        status = status == Status.Ok ? Spi!.ReadMemory(memory, address, count) : status;
        if (status == Status.Ok)
        {
            Array.Copy(Link.Buffer, SpiPort.StatusBytes, buffer, offset, count);
        }

        return status;
    }

    /// <summary>Writes up to 1024 bytes, a multiple of 8. Any memory but 5, the overlay, may be flash. SPI only.</summary>
    public Status WriteMemory(int memory, int address, byte[] data, int offset, int count)
    {
        Status status = CheckMemory(memory, address, data, offset, count, SpiLink.BodyBytes);
        status = status == Status.Ok ? CheckAligned(count) : status;
        status = status == Status.Ok && memory == CoreMemory.Overlay ? _overlay!.Prepare() : status;
        return status == Status.Ok ? CoreMemory.Write(Spi!, memory, address, 0, 0, 0, 0, data, offset, count) : status;
    }

    /// <summary>
    /// Writes rows of <paramref name="width"/> bytes into a memory seen as rows of <paramref name="frameWidth"/>.
    /// Both widths, the column and the count are multiples of 8. The overlay has its own frame width. SPI only.
    /// </summary>
    public Status WriteMemoryWindow(
        int memory, int address, int frameWidth, int x, int y, int width, byte[] data, int offset, int count)
    {
        bool isOverlay = memory == CoreMemory.Overlay;
        int rows = width > 0 ? ((count - 1) / width) + 1 : 1;
        Status status = CheckMemory(memory, address, data, offset, count, int.MaxValue);
        if (status != Status.Ok)
        {
            return status;
        }

        int widest = isOverlay ? Overlay.MaxWidth : frameWidth;
        status = IsInRange(ArgumentName(Astir2Command.ZoomWindow, WidthIndex), frameWidth, CoreMemory.Alignment, MaxWindowSize)
            && FitsFrame(x, y, width, rows, CoreMemory.Alignment, widest, isOverlay ? Overlay.MaxHeight : MaxWindowSize)
            ? CheckAligned(widest | x | width | count)
            : Status.Range;
        if (status == Status.Ok && isOverlay)
        {
            status = _overlay!.Prepare();
            frameWidth = _overlay.Width;
            bool fits = status != Status.Ok || FitsFrame(x, y, width, rows, CoreMemory.Alignment, frameWidth, _overlay.Height);
            status = fits ? status : Status.Range;
        }

        return status == Status.Ok
            ? CoreMemory.Write(Spi!, memory, address, frameWidth, x, y, width, data, offset, count)
            : status;
    }

    /// <summary>
    /// Draws rows of pixels in the overlay's hidden buffer, for <see cref="Astir2Command.SwitchOverlay"/> to show. 0 to 223 are
    /// colours, 254 inverts itself and 255 is transparent. The column, width and count are multiples of 8. SPI only.
    /// </summary>
    public Status DrawOverlay(int x, int y, int width, byte[] pixels, int offset, int count) =>
        WriteMemoryWindow(CoreMemory.Overlay, 0, Overlay.MaxWidth, x, y, width, pixels, offset, count);

    private Status CheckAligned(int sizes) =>
        sizes % CoreMemory.Alignment == 0 ? Status.Ok : _diagnostics.Fail(Status.Range, _notAligned);

    private bool FitsBuffer(byte[] buffer, int offset, int count, int maximum)
    {
        int room = offset < 0 ? 0 : buffer.Length - offset;
        return IsInRange(ArgumentName(Astir2Command.Memory, 2), count, 1, Numbers.Min(room, maximum));
    }

    private Status CheckMemory(int memory, int address, byte[] buffer, int offset, int count, int maximum)
    {
        Status status = CheckArguments((int)Astir2Command.Memory, 2, memory, address);
        return status != Status.Ok || FitsBuffer(buffer, offset, count, maximum) ? status : Status.Range;
    }
}

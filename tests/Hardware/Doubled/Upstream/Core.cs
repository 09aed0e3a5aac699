// Doubles of what we call in mscorlib and nanoFramework.Runtime.Native that .NET lacks, or that must run in virtual time.
using ThermalBridge.Doubles;

namespace System
{
    public readonly ref struct SpanByte
    {
        public SpanByte(byte[] array, int start, int length) => Bytes = array.AsSpan(start, length);

        internal Span<byte> Bytes { get; }
    }

    public readonly struct DateTime
    {
        public DateTime(long ticks) => Ticks = ticks;

        public static DateTime UtcNow => new((Chip.Current.ReadMicroseconds() + Chip.Current.TimeOfDayAtStartMicroseconds) * 10);

        public long Ticks { get; }
    }

    public static class Environment
    {
        public static long TickCount64 =>
            Chip.Current.IsEsp32 ? Chip.Current.ReadMicroseconds() / 10_000 * 10 : Chip.Current.ReadMicroseconds() / 1000;
    }
}

namespace System.Threading
{
    public delegate void TimerCallback(object? state);

    public sealed class Timer : IDisposable
    {
        private readonly Chip _chip = Chip.Current;
        private readonly Action _poll;

        public Timer(TimerCallback callback, object? state, int dueTime, int period)
        {
            long dueMicroseconds = _chip.Microseconds + (dueTime * 1000L);
            _poll = () =>
            {
                if (_chip.Microseconds >= dueMicroseconds)
                {
                    dueMicroseconds += period * 1000L;
                    callback(state);
                }
            };
            _chip.Scheduler.OtherThreads += _poll;
        }

        public void Dispose() => _chip.Scheduler.OtherThreads -= _poll;
    }

    public static class Thread
    {
        public static void Sleep(int millisecondsTimeout) => Chip.Current.Scheduler.Sleep(millisecondsTimeout);
    }
}
